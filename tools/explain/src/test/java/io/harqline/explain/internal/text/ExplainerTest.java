package io.harqline.explain.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqline.harq.HarqEngine;
import io.harqline.harq.Rule;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.reasons.Reasons;
import io.harqline.ringbuffers.internal.warmup.RandomTraffic;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ExplainerTest {
    /** The words come from the receptions and the bits from the procedures, so each checks the other. */
    @Test
    void inEveryModeEachBitAgreesWithTheBlockThatItIsSaidToStandFor() {
        Pattern bit = Pattern.compile("(?m)^  (?:bit \\d+ *= (\\d)|HARQ-ACK\\(\\d\\) = (\\w+)) +(.*)$");
        Set<Rule> rules = EnumSet.noneOf(Rule.class);
        RandomTraffic traffic = new RandomTraffic(1);
        for (int round = 0; round < 400; round++) {
            UeConfig config = traffic.config();
            HarqEngine engine = HarqEngine.create(0, config, decision -> {
                String text = new Explainer(0, new History()).explain(Reasons.of(decision));
                rules.add(decision.rule());
                bit.matcher(text)
                        .results()
                        .filter(line -> !text.contains("Every bit is NACK"))
                        .forEach(line -> {
                            boolean isAck = "1".equals(line.group(1)) || "ACK".equals(line.group(2));
                            assertThat(line.group(3).contains("ACK")
                                            && !line.group(3).contains("NACK"))
                                    .as(text)
                                    .isEqualTo(isAck);
                        });
            });
            for (int tti = 0; tti < 100; tti++) {
                traffic.publish(tti, config.cells().size(), engine);
                engine.complete(tti);
            }
        }
        assertThat(rules).containsAll(EnumSet.complementOf(EnumSet.of(Rule.RESOURCE_GONE)));
    }
}
