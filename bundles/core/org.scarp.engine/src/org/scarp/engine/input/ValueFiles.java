package org.scarp.engine.input;

import java.nio.charset.Charset;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.engine.relief.SurferBinary;
import org.scarp.model.file.FileProblem;
import org.scarp.model.file.TextDecoder;
import org.scarp.model.file.UserFiles;

/** Reads the value of a parameter, such as a table or a surface, from a user's file. */
public final class ValueFiles {
    private ValueFiles() {}

    /**
     * Text that is neither UTF-8 nor UTF-16 is taken for Windows-1251, which can only affect titles and names.
     *
     * @throws Refusal that names the file
     */
    public static String read(String name) {
        try {
            byte[] content = UserFiles.read(UserFiles.path(name));
            return SurferBinary.asText(content).orElseGet(() -> decode(content));
        } catch (FileProblem e) {
            throw Refusal.invalidInput(Messages.IN_FILE, e.describe(name));
        } catch (Refusal e) {
            throw Refusal.invalidInput(
                    Messages.IN_FILE, Text.format("{0}: {1}", name, e.finding().message()));
        }
    }

    private static String decode(byte[] content) {
        try {
            return TextDecoder.decode(content).replace("\u001a", "");
        } catch (FileProblem e) {
            return new String(content, Charset.forName("windows-1251"))
                    .replace("\r\n", "\n")
                    .replace("\u001a", "");
        }
    }
}
