import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.scarp.model.Project;
import org.scarp.model.file.FileProblem;
import org.scarp.model.file.ProjectFile;

/** Kills a process while it saves, and gives the product files that it must refuse in a small heap. */
public final class Faults {
    private static final String HEAD = "<scarp version=\"1\">";
    private static final int MEGABYTE = 1 << 20;
    private static final int PATIENCE_SECONDS = 60;

    private Faults() {}

    /** Takes the product's launcher, a folder to work in and the number of kills; or, as the victim, one file. */
    public static void main(String[] args) throws Exception {
        if (args.length == 1) {
            saveForEver(Path.of(args[0]));
        }
        kill(Path.of(args[1]), Integer.parseInt(args[2]));
        refuse(args[0], Path.of(args[1]));
    }

    /** Two projects of different lengths, with so much text that most of a save is spent on the disk. */
    private static List<Project> projects() throws FileProblem {
        return List.of(project("old ", 30_000), project("new ", 50_000));
    }

    private static Project project(String word, int times) throws FileProblem {
        String text = HEAD + "<description>" + word.repeat(times) + "</description></scarp>";
        return ProjectFile.parse(text.getBytes(StandardCharsets.UTF_8)).project();
    }

    private static void saveForEver(Path file) throws FileProblem {
        List<Project> projects = projects();
        for (int i = 0; ; i = 1 - i) {
            ProjectFile.save(projects.get(i), file);
            System.out.println();
        }
    }

    private static void kill(Path folder, int kills) throws FileProblem, IOException, InterruptedException {
        List<String> whole = projects().stream().map(ProjectFile::format).toList();
        Path file = folder.resolve("saved.scarp");
        Random random = new Random(1);
        for (int i = 0; i < kills; i++) {
            Process victim = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-XX:TieredStopAtLevel=1",
                            "-cp",
                            System.getProperty("java.class.path"),
                            "Faults",
                            file.toString())
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            require(victim.getInputStream().readNBytes(3).length == 3, "the victim did not save");
            TimeUnit.MICROSECONDS.sleep(random.nextInt(40_000));
            victim.destroyForcibly().waitFor();
            require(whole.contains(Files.readString(file)), "kill " + (i + 1) + " left neither file");
        }
        try (Stream<Path> files = Files.list(folder)) {
            long midWrite = files.filter(own -> own.toString().endsWith(".tmp")).count();
            System.out.println(kills + " kills, " + midWrite + " of them in mid-write: always the old or the new file");
        }
    }

    private static void refuse(String launcher, Path folder) throws IOException, InterruptedException {
        Map<String, String> files = new LinkedHashMap<>();
        files.put("truncated", HEAD + "<material id=\"m\" gamma=\"2");
        files.put("foreign", "<html><body/></html>");
        files.put("binary", "PK\u0003\u0004\u0000\u0001");
        files.put("newer", "<scarp version=\"2\"/>");
        files.put("oversized", HEAD + " ".repeat(200 * MEGABYTE) + "</scarp>");
        files.put("nested", HEAD + "<section id=\"s\">".repeat(1_000_000));
        files.put(
                "crowded",
                HEAD + "<section id=\"s\"><stratum id=\"a\">" + "<vertex x=\"0\" y=\"0\"/>".repeat(1_500_000)
                        + "</stratum></section></scarp>");
        for (Map.Entry<String, String> own : files.entrySet()) {
            Path file = Files.writeString(folder.resolve(own.getKey() + ".scarp"), own.getValue());
            Path log = folder.resolve("refusal.txt");
            ProcessBuilder call = new ProcessBuilder(launcher, "run", "--lang", "en", file.toString());
            call.environment().put("SCARP_JAVA_OPTS", "-Xmx512m");
            long start = System.nanoTime();
            Process product =
                    call.redirectErrorStream(true).redirectOutput(log.toFile()).start();
            boolean ended = product.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS);
            product.destroyForcibly();
            String said = Files.readString(log).strip().replace(folder + "/", "");
            require(
                    ended && product.exitValue() == 2 && said.contains(own.getKey() + ".scarp"),
                    own.getKey() + ": " + said);
            require(!said.matches("(?s).*(\\tat |memory|Internal error).*"), own.getKey() + ": " + said);
            System.out.printf("%.1f s  %s%n", (System.nanoTime() - start) / 1e9, said);
        }
    }

    private static void require(boolean condition, String fault) {
        if (!condition) {
            throw new IllegalStateException(fault);
        }
    }
}
