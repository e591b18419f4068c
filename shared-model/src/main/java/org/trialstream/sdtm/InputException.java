package org.trialstream.sdtm;

/** Input that cannot be taken. The message names the file, the line where there is one, and the cause. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private boolean tooLarge;

    public InputException(String file, long line, String cause) {
        super(line > 0 ? file + ", line " + line + ": " + cause : file + ": " + cause);
    }

    public InputException(String file, String cause) {
        this(file, 0, cause);
    }

    public static InputException tooLarge(String file, long line, String cause) {
        var refusal = new InputException(file, line, cause);
        refusal.tooLarge = true;
        return refusal;
    }

    public boolean isTooLarge() {
        return tooLarge;
    }
}
