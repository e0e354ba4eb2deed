package org.bisup.cli.internal.ctl;

/** Threads that never keep the process alive. */
final class Daemons {
    private Daemons() {}

    static Thread of(String name, Runnable task) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        return thread;
    }
}
