package io.harqline.cli;

import io.harqline.replay.internal.playback.Observer;

/** Prints what a journal's reader has to say, and remembers whether it found damage. */
class JournalMessages implements Observer {
    private final Console console;
    private boolean damaged;

    JournalMessages(Console console) {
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

    final boolean foundDamage() {
        return damaged;
    }

    final int status() {
        return damaged ? Main.IO_FAILURE : Main.FINE;
    }
}
