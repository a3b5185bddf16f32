package org.scarp.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scarp.model.file.FileProblem;
import org.scarp.model.file.ProjectFile;
import org.scarp.tests.Results;
import org.scarp.tests.method.safetycase.Dams;

class AdoptTest {
    @Test
    void aLaterProposalIsAdoptedByItsNumber(@TempDir Path folder) throws IOException, FileProblem {
        String file = folder.resolve("dam.scarp").toString();
        Path out = folder.resolve("drained.scarp");
        ProjectFile.save(Dams.quick("seal=none").project, Path.of(file));
        Call run = Call.of("run", file, "--check");
        assertEquals(1, run.status());
        Results.assertMentions(run.out(), "NOT MET", "(--adopt safety-case --proposal 2): Add a horizontal drain");
        Call.of("run", file, "--adopt", "safety-case", "--proposal", "2", "--out", out.toString());
        Results.assertMentions(Files.readString(out), "<drain ");

        Call wrong = Call.of("run", file, "--adopt", "safety-case", "--proposal", "3", "--out", out.toString());
        assertEquals(2, wrong.status());
        Results.assertMentions(wrong.err(), "from 1 to 2");
    }
}
