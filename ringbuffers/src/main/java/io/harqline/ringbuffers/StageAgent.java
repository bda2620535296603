package io.harqline.ringbuffers;

import org.agrona.concurrent.Agent;

/**
 * A stage for a host that runs its own threads, for instance in an {@code AgentRunner} or an {@code AgentInvoker}. One thread calls the
 * methods of {@link Agent}, and is the stage thread. Between calls of {@link #doWork} it may use the runtime as any other thread may.
 * Once the runtime is closed, {@code doWork} does nothing; {@link #onClose} closes the runtime. Hosts do not implement this interface.
 */
public interface StageAgent extends Agent {
    /** Returns the runtime whose work this agent does. Calls of it that wait for the stage do so until the agent is run. */
    HarqRuntime runtime();

    @Override
    int doWork();
}
