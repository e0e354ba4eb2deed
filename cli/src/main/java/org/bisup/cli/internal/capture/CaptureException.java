package org.bisup.cli.internal.capture;

import java.io.IOException;

/** The capture cannot be read any further. The message names the place and the cause, but not the file. */
public final class CaptureException extends IOException {
    private static final long serialVersionUID = 1;

    CaptureException(String message) {
        super(message);
    }
}
