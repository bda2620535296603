package io.harqline.cli;

import io.harqline.replay.RecordingListener;

/** Prints what a pass over a recording has to say, and remembers whether it found damage. */
class Messages implements RecordingListener {
    private final Console console;
    private boolean damaged;

    Messages(Console console) {
        this.console = console;
    }

    @Override
    public final void onNote(String text) {
        console.say("note: " + text);
    }

    @Override
    public final void onDamage(String text) {
        damaged = true;
        console.error("damaged journal: " + text);
    }

    @Override
    public final void onWarning(String text) {
        console.warn(text);
    }

    final boolean foundDamage() {
        return damaged;
    }

    final int status() {
        return damaged ? Main.IO_FAILURE : Main.FINE;
    }
}
