package org.scarp.io.dxf;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;

/** A text in UTF-8, for a drawing that an editor has saved in UTF-16. */
final class Narrowed extends InputStream {
    private final Reader reader;
    private final char[] letters = new char[1 << 14];
    private ByteBuffer bytes = ByteBuffer.allocate(0);

    Narrowed(Reader reader) {
        this.reader = reader;
    }

    @Override
    public int read() throws IOException {
        while (!bytes.hasRemaining()) {
            int count = reader.read(letters);
            if (count < 0) {
                return -1;
            }
            bytes = StandardCharsets.UTF_8.encode(CharBuffer.wrap(letters, 0, count));
        }
        return bytes.get() & 0xff;
    }
}
