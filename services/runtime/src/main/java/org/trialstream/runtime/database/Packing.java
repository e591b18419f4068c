package org.trialstream.runtime.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.UUID;
import java.util.zip.Deflater;
import java.util.zip.InflaterInputStream;
import org.trialstream.events.Json;

/** Stored JSON is deflated here, which is several times quicker than leaving it to PostgreSQL. */
public final class Packing {
    private static final ThreadLocal<Deflater> DEFLATER =
            ThreadLocal.withInitial(() -> new Deflater(Deflater.BEST_SPEED));

    private Packing() {}

    public static byte[] pack(byte[] json) {
        Deflater deflater = DEFLATER.get();
        deflater.reset();
        deflater.setInput(json);
        deflater.finish();
        var packed = new ByteArrayOutputStream(json.length / 8 + 64);
        byte[] chunk = new byte[Math.min(json.length + 64, 16 * 1024)];
        while (!deflater.finished()) {
            packed.write(chunk, 0, deflater.deflate(chunk));
        }
        return packed.toByteArray();
    }

    public static byte[] unpack(byte[] packed) {
        try (var json = new InflaterInputStream(new ByteArrayInputStream(packed))) {
            return json.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static <T> T unpack(byte[] packed, Class<T> type) {
        return Json.read(unpack(packed), type);
    }

    /** Stands for a key in an index, since users' text can be longer than an index allows. */
    public static UUID digest(String key) {
        try {
            ByteBuffer hash =
                    ByteBuffer.wrap(MessageDigest.getInstance("SHA-256").digest(key.getBytes(UTF_8)));
            return new UUID(hash.getLong(), hash.getLong());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
