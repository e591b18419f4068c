package org.trialstream.ingestion.readers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.trialstream.sdtm.InputException;

/** Works out how text is encoded: by its byte-order mark, else as UTF-8 if it is that, else as the plan says. */
public final class Encodings {
    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final int BUFFER = 1 << 16;

    private Encodings() {}

    public static String text(String name, byte[] bytes, Charset fallback) {
        try {
            Charset charset = marked(bytes).orElse(null);
            if (charset == null) {
                charset = unmarked(name, new ByteArrayInputStream(bytes), Math.min(BUFFER, bytes.length + 4), fallback);
            }
            String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            return !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
        } catch (IOException e) {
            throw undecodable(name);
        }
    }

    public static Charset of(DataFile file, Charset fallback) throws IOException {
        Optional<Charset> marked = marked(file.head(4));
        if (marked.isPresent()) {
            return marked.get();
        }
        try (InputStream in = file.open()) {
            return unmarked(file.name(), in, BUFFER, fallback);
        }
    }

    /** Past any byte-order mark. It throws where the bytes are not of the encoding. */
    public static BufferedReader reader(DataFile file, Charset charset) throws IOException {
        var reader = new BufferedReader(new InputStreamReader(file.open(), charset.newDecoder()), BUFFER);
        reader.mark(1);
        if (reader.read() != BYTE_ORDER_MARK) {
            reader.reset();
        }
        return reader;
    }

    /** Enough to recognise a format by; bytes that are not text are let through. */
    static String start(byte[] head) {
        return new String(head, marked(head).orElse(UTF_8)).replace(String.valueOf(BYTE_ORDER_MARK), "");
    }

    static InputException undecodable(String name) {
        return new InputException(
                name, "it is not text in UTF-8, UTF-16 or the plan's input.encoding (by default windows-1252)");
    }

    private static Optional<Charset> marked(byte[] head) {
        if (head.length < 4) {
            return Optional.empty();
        }
        int first = ByteBuffer.wrap(head).getInt();
        if (first == 0xFFFE0000 || first == 0x0000FEFF) {
            return Optional.of(Charset.forName(first == 0xFEFF ? "UTF-32BE" : "UTF-32LE"));
        } else if (first >>> 16 == 0xFFFE || (head[0] != 0 && head[1] == 0 && head[2] != 0 && head[3] == 0)) {
            return Optional.of(StandardCharsets.UTF_16LE);
        } else if (first >>> 16 == 0xFEFF || (head[0] == 0 && head[1] != 0 && head[2] == 0 && head[3] != 0)) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return Optional.empty();
    }

    /** @param buffer at least 4 bytes, the longest character. A feed's many short messages want a small one */
    private static Charset unmarked(String name, InputStream in, int buffer, Charset fallback) throws IOException {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer bytes = ByteBuffer.allocate(buffer);
        CharBuffer characters = CharBuffer.allocate(buffer);
        long line = 1;
        long firstInvalid = 0;
        boolean multibyte = false;
        for (boolean end = false; !end; bytes.compact()) {
            int read = in.read(bytes.array(), bytes.position(), bytes.remaining());
            end = read < 0;
            bytes.position(bytes.position() + Math.max(read, 0)).flip();
            for (boolean invalid = true; invalid; ) {
                invalid = decoder.decode(bytes, characters.clear(), end).isError();
                for (int i = 0; i < characters.position(); i++) {
                    line += characters.array()[i] == '\n' ? 1 : 0;
                    multibyte |= characters.array()[i] > 127;
                }
                if (invalid) {
                    firstInvalid = firstInvalid == 0 ? line : firstInvalid;
                    bytes.get();
                }
            }
        }
        // In a multi-byte encoding such as Shift JIS, some sequences are valid UTF-8 by chance.
        if (firstInvalid > 0
                && multibyte
                && fallback.canEncode()
                && fallback.newEncoder().maxBytesPerChar() == 1) {
            throw new InputException(
                    name,
                    firstInvalid,
                    "the file is UTF-8 elsewhere, but not on this line. Save it in one encoding, or set input.encoding in the plan");
        }
        return firstInvalid == 0 ? UTF_8 : fallback;
    }
}
