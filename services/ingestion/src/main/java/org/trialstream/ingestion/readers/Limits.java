package org.trialstream.ingestion.readers;

/** Bounds on input, far above real use, so that a broken or hostile file is refused before it exhausts anything. */
public final class Limits {
    public static final long BODY_BYTES = 4L << 30;
    public static final long UNPACKED_BYTES = 16L << 30;
    /** Trial data deflate to about a twentieth; only padding goes much further. */
    public static final int UNPACKED_RATIO = 500;

    public static final int FILES = 1000;
    public static final int ARCHIVE_DEPTH = 3;
    public static final int COLUMNS = 2000;
    public static final int CELL_CHARACTERS = 32_767;
    public static final int RECORD_CHARACTERS = 100_000;
    public static final int IDENTIFIER_CHARACTERS = 200;
    public static final int NESTING = 32;
    public static final int PLAN_BYTES = 512 * 1024;
    public static final int CHANGES_BYTES = 32 << 20;

    private Limits() {}
}
