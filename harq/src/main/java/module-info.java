/** The UE's HARQ-ACK procedures, with no clock, thread or I/O. */
module io.harqline.harq {
    requires transitive io.harqline.pucch;
    requires static org.jspecify;

    exports io.harqline.harq;
    // Packed events and checkpoints.
    exports io.harqline.harq.internal.event to
            io.harqline.ringbuffers,
            io.harqline.replay,
            io.harqline.simulator,
            io.harqline.importers,
            io.harqline.bench;
    // A read-only view of why a decision is what it is.
    exports io.harqline.harq.internal.reasons to
            io.harqline.explain;
    // A log has no event for a subframe's timing, so an importer works it out. An explanation shows a gap's numbers.
    exports io.harqline.harq.internal.timing to
            io.harqline.importers,
            io.harqline.explain;
    // To lay many engines out in memory, and to time the decision without the intake.
    exports io.harqline.harq.internal.engine to
            io.harqline.ringbuffers,
            io.harqline.bench;
}
