package io.harqline.simulator.internal.loop;

import io.harqline.harq.AckMode;
import io.harqline.harq.Duplex;
import io.harqline.simulator.internal.model.Timetable;
import io.harqline.simulator.internal.model.Transmission;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The ways in which a correct UE and a correct eNB can agree on an ACK for a block that failed. Each is recognised
 * from what the UE really lost and from the channel that it used, not from anything that the receiver says.
 */
enum OpenCase {
    /** Table 7.3-1 counts modulo 3. */
    ACK_COUNT_WRAPS {
        @Override
        boolean explains(Judge judge, List<Transmission> ofCell, List<Transmission> all) {
            List<Transmission> counted = all.stream()
                    .filter(sent -> sent.cell == 0 || judge.pucch.csiLength() == 0)
                    .toList();
            long failed = counted.stream().filter(judge::failed).count();
            return judge.config.duplex() == Duplex.TDD
                    && judge.config.ackMode() != AckMode.FORMAT3
                    && (judge.pucch.sr() || judge.pucch.csiLength() > 0)
                    && failed > 0
                    && failed % 3 == 0
                    && failed < counted.size()
                    && counted.stream().noneMatch(sent -> showsGap(judge, sent, counted));
        }
    },
    /** The DAI counts modulo 4, and a window can have up to ten subframes. */
    DAI_WRAPS {
        @Override
        boolean explains(Judge judge, List<Transmission> ofCell, List<Transmission> all) {
            String misses = ofCell.stream()
                    .filter(sent -> !sent.isSps())
                    .map(sent -> judge.known.missed(sent) ? "x" : ".")
                    .collect(Collectors.joining());
            return judge.config.ackMode() == AckMode.BUNDLING
                    ? misses.replace(".", "").matches("(xxxx)+") && ofCell.size() > 4
                    : judge.config.ackMode() == AckMode.FORMAT3 && misses.contains("xxxx.");
        }
    },
    /** W_DAI counts modulo 4 too, and a shorter codebook without spatial bundling can be as long as one with it. */
    CODEBOOK_SIZE_WRAPS {
        @Override
        boolean explains(Judge judge, List<Transmission> ofCell, List<Transmission> all) {
            int dai = judge.pusch.ackLength() == 0 ? 0 : judge.known.grantDai(all.get(0).ackTti, judge.pusch.cell());
            return judge.config.ackMode() == AckMode.FORMAT3
                    && (judge.config.cells().size() == 2 || new Timetable(judge.config).isMixed())
                    && dai > 0
                    && wraps(dai, all.stream().filter(sent -> !judge.known.missed(sent))) < wraps(dai, all.stream());
        }
    },
    /** Table 10.1.3-4 sends the same for three ACKs as for two of them. */
    MULTIPLEXING_ROWS_MERGE {
        @Override
        boolean explains(Judge judge, List<Transmission> ofCell, List<Transmission> all) {
            return judge.config.ackMode() == AckMode.MULTIPLEXING
                    && Set.of(2, 4).contains(judge.config.cells().get(0).subframeAssignment())
                    && judge.pucch.ackLength() == 2
                    && !judge.pucch.sr()
                    && judge.pucch.csiLength() == 0
                    && all.size() == 3
                    && all.stream().filter(judge::failed).count() == 1;
        }
    },
    /** Table 10.1.3.2-6 sends the same for four ACKs as for one ACK followed by nothing. */
    ONE_ACK_READS_AS_FOUR {
        @Override
        boolean explains(Judge judge, List<Transmission> ofCell, List<Transmission> all) {
            List<Transmission> seen =
                    ofCell.stream().filter(sent -> !judge.known.missed(sent)).toList();
            return judge.config.ackMode() == AckMode.CHANNEL_SELECTION
                    && judge.config.cells().size() == 2
                    && ofCell.size() == 4
                    && seen.size() == 1
                    && seen.get(0).count <= 1
                    && !judge.failed(seen.get(0));
        }
    };

    /** Returns whether this case accounts for a false ACK on the cell that sent {@code ofCell}. */
    abstract boolean explains(Judge judge, List<Transmission> ofCell, List<Transmission> all);

    /** Returns ceil((U - W) / 4) of 7.3.2.1, where U is the most transmissions that one cell has. */
    private static long wraps(int dai, Stream<Transmission> transmissions) {
        Map<Integer, Long> byCell =
                transmissions.collect(Collectors.groupingBy(sent -> sent.cell, Collectors.counting()));
        return (byCell.values().stream().reduce(0L, Math::max) - dai + 3) / 4;
    }

    /** Returns whether {@code last} is the last PDCCH that the UE saw on its cell, with a DAI that shows a miss. */
    private static boolean showsGap(Judge judge, Transmission last, List<Transmission> all) {
        List<Transmission> seen = all.stream()
                .filter(sent -> sent.cell == last.cell && !sent.isSps() && !judge.known.missed(sent))
                .toList();
        return !seen.isEmpty() && seen.get(seen.size() - 1) == last && (last.count - seen.size()) % 4 != 0;
    }
}
