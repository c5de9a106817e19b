package dev.canopy.api;

/** Bad input or usage. The message is written for the user: it names the place, the cause and the remedy. */
public class CanopyException extends RuntimeException {
    /** Creates the exception with a message for the user. */
    public CanopyException(String message) {
        super(message);
    }

    /** Creates the exception with a message for the user and the failure behind it. */
    public CanopyException(String message, Throwable cause) {
        super(message, cause);
    }
}
