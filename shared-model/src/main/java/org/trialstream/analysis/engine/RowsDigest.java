package org.trialstream.analysis.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;

/** Half of the SHA-256 of some rows: enough that no two different ones will ever share it. */
record RowsDigest(long high, long low) {
    private static final int BUFFER = 8192;
    // No UTF-8 text holds it.
    private static final byte END_OF_VALUE = (byte) 0xff;

    static RowsDigest of(List<List<String>> rows) {
        MessageDigest sha = sha256();
        var buffer = ByteBuffer.allocate(BUFFER);
        for (List<String> row : rows) {
            for (String text : row) {
                byte[] bytes = text.getBytes(UTF_8);
                if (bytes.length >= buffer.remaining()) {
                    sha.update(buffer.flip());
                    buffer.clear();
                    sha.update(bytes);
                } else {
                    buffer.put(bytes);
                }
                buffer.put(END_OF_VALUE);
            }
        }
        sha.update(buffer.flip());
        ByteBuffer hash = ByteBuffer.wrap(sha.digest());
        return new RowsDigest(hash.getLong(), hash.getLong());
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
