package io.harqline.ringbuffers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.agrona.concurrent.AgentInvoker;
import org.agrona.concurrent.AgentRunner;
import org.agrona.concurrent.SleepingIdleStrategy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 20, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class AgentTest {
    private final List<Long> acknowledged = new CopyOnWriteArrayList<>();
    private final List<Throwable> errors = new CopyOnWriteArrayList<>();
    private final StageAgent agent = Rig.builder((ue, decision) -> {
                if (Rig.acks(decision)) {
                    acknowledged.add(decision.tti());
                }
            })
            .ringSize(4)
            .agent();

    @Test
    void oneThreadCanPublishAndRunTheStage() {
        AgentInvoker invoker = new AgentInvoker(errors::add, null, agent);
        invoker.start();
        // More than the ring holds, so that addUe has to run the stage.
        IntStream.range(0, 10).forEach(ue -> agent.runtime().addUe(ue, 0, Rig.FDD));
        agent.runtime().drain();
        Rig.decode(agent.runtime().publisher(9), 0);
        assertThat(acknowledged).isEmpty();
        assertThat(invoker.invoke()).isEqualTo(3);
        assertThat(acknowledged).containsExactly(4L);

        Rig.decode(agent.runtime().publisher(9), 1);
        invoker.close();
        assertThat(acknowledged).containsExactly(4L, 5L);
        assertThat(errors).isEmpty();
        assertThatThrownBy(() -> agent.runtime().addUe(10, 0, Rig.FDD)).hasMessageContaining("closed");
    }

    @Test
    void aRunnerRunsItAndTheRuntimeMayCloseFirst() {
        try (AgentRunner runner = new AgentRunner(new SleepingIdleStrategy(20_000), errors::add, null, agent)) {
            AgentRunner.startOnThread(runner);
            UePublisher ue = agent.runtime().addUe(0, 0, Rig.FDD);
            agent.runtime().drain();
            assertThatThrownBy(agent::doWork).hasMessageContaining("one thread only");
            Rig.decode(ue, 0);
            agent.runtime().close();
            assertThat(acknowledged).containsExactly(4L);
        }
        assertThat(errors).isEmpty();
    }

    @Test
    void closingRunsAStageThatNobodyRan() {
        Rig.decode(agent.runtime().addUe(0, 0, Rig.FDD), 0);
        agent.runtime().close();
        assertThat(acknowledged).containsExactly(4L);
        assertThat(agent.doWork()).isZero();
    }
}
