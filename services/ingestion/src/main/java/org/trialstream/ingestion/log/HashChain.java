package org.trialstream.ingestion.log;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import org.trialstream.events.Json;

/** Each entry's hash covers the one before it and salted digests of its parts, so a part could be erased and the chain hold. */
public final class HashChain {
    private static final SecureRandom RANDOM = new SecureRandom();

    private HashChain() {}

    static byte[] salt() {
        byte[] salt = new byte[16];
        RANDOM.nextBytes(salt);
        return salt;
    }

    static String digest(byte[] salt, byte[] payload) {
        try {
            MessageDigest sha = MessageDigest.getInstance("SHA-256");
            sha.update(salt);
            return HexFormat.of().formatHex(sha.digest(payload));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    static String hash(String previous, String study, LogEntry entry, List<String> digests) {
        return digest(
                new byte[0],
                Json.write(List.of(
                        previous,
                        study,
                        entry.revision(),
                        entry.recorded().toString(),
                        entry.kind().name(),
                        entry.actor(),
                        entry.reason(),
                        digests)));
    }
}
