package org.scarp.model.file;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import java.util.OptionalInt;
import org.scarp.api.result.Finding;
import org.scarp.api.text.Phrase;
import org.scarp.api.text.Text;

/** A file cannot be read or written. The reason names the cause and, where there is one, the line. */
public final class FileProblem extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient Finding reason;
    private final int line;

    public FileProblem(Finding reason) {
        this(reason, 0);
    }

    FileProblem(Finding reason, int line) {
        super(reason.message().in(Locale.ENGLISH));
        this.reason = reason;
        this.line = line;
    }

    static FileProblem at(int line, Phrase reason, Object... arguments) {
        return new FileProblem(Finding.error(reason, arguments), line);
    }

    public static FileProblem of(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return at(0, Messages.NO_SUCH_FILE);
        }
        if (cause instanceof AccessDeniedException) {
            return at(0, Messages.ACCESS_DENIED);
        }
        String detail = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        return at(0, Messages.SYSTEM_ERROR, String.valueOf(detail));
    }

    public Finding reason() {
        return reason;
    }

    /** The line, counted from 1, if the problem has one. */
    public OptionalInt line() {
        return line > 0 ? OptionalInt.of(line) : OptionalInt.empty();
    }

    /** The whole message, starting with the name of the file. */
    public Text describe(String file) {
        return locate(file, line(), reason.message());
    }

    /** Puts file and line before a message. */
    public static Text locate(String file, OptionalInt line, Text message) {
        return line.isPresent()
                ? Messages.AT_LINE.with(file, line.getAsInt(), message)
                : Text.format("{0}: {1}", file, message);
    }
}
