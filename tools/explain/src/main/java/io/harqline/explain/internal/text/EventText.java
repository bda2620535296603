package io.harqline.explain.internal.text;

import io.harqline.harq.EventKind;
import io.harqline.harq.TpcFormat;
import io.harqline.harq.internal.reasons.CellReceptions;
import io.harqline.harq.internal.reasons.EventFields;
import io.harqline.harq.internal.reasons.Reasons;
import io.harqline.harq.internal.reasons.Received;
import io.harqline.replay.internal.trace.AnnotatedEvent;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The events around a subframe that its window does not show, in words. */
public final class EventText {
    /** The longest delay from a grant or a PHICH to its PUSCH. */
    static final int LONGEST_GRANT_DELAY = 7;

    private static final Set<EventKind> REQUESTS =
            EnumSet.of(EventKind.UL_GRANT, EventKind.PHICH, EventKind.PUSCH, EventKind.SR, EventKind.CSI);

    private static final Set<EventKind> ON_DOWNLINK =
            EnumSet.of(EventKind.PDCCH, EventKind.UL_GRANT, EventKind.PHICH, EventKind.TPC);

    private static final Set<EventKind> REPORTS =
            EnumSet.of(EventKind.TIME_ALIGNMENT, EventKind.PATH_LOSS, EventKind.RANDOM_ACCESS_RESPONSE);

    private EventText() {}

    /** Returns what asked for a transmission in an uplink subframe. */
    static List<String> leadingTo(Reasons reasons, History history) {
        return bearingOn(reasons, history).stream()
                .filter(event -> REQUESTS.contains(event.kind()))
                .map(event -> "subframe " + event.tti() + ": " + describe(event, reasons.timing()))
                .toList();
    }

    /** Returns those events, the SRS and the DCI 3 or 3A for it, and the changes since the uplink subframe before. */
    public static List<AnnotatedEvent> bearingOn(Reasons reasons, History history) {
        long tti = reasons.tti();
        long sinceUplink = LongStream.iterate(tti - 1, before -> before - 1)
                .limit(10)
                .filter(before -> before < 0 || reasons.timing().isUplink(before))
                .findFirst()
                .orElse(tti - 1);
        return history.between(tti - Reasons.LONGEST_DELAY, tti).stream()
                .filter(event -> switch (event.kind()) {
                    case UL_GRANT, PHICH ->
                        event.tti() < tti && puschsOf(event, reasons.timing()).contains(tti);
                    case PUSCH, SR, CSI, SRS -> event.tti() == tti;
                    case RESET, CONFIG, TIME_ALIGNMENT, PATH_LOSS, RANDOM_ACCESS_RESPONSE -> event.tti() > sinceUplink;
                    case TPC ->
                        event.tti() < tti && event.tti() + reasons.timing().answerDelay(0, event.tti()) == tti;
                    case PDCCH, PDSCH -> false;
                })
                .toList();
    }

    /** Returns what came on the downlink in a subframe, apart from the CRC results. */
    static List<String> receivedIn(long tti, Reasons.Timing timing, History history) {
        return eventsIn(tti, ON_DOWNLINK, timing, history);
    }

    /** Returns what the host reported of time alignment and power control for a subframe. */
    static List<String> reportedIn(long tti, Reasons.Timing timing, History history) {
        return eventsIn(tti, REPORTS, timing, history);
    }

    private static List<String> eventsIn(long tti, Set<EventKind> kinds, Reasons.Timing timing, History history) {
        return history.between(tti, tti).stream()
                .filter(event -> kinds.contains(event.kind()))
                .map(event -> describe(event, timing))
                .toList();
    }

    /** Returns the NACK that the subframe's PUSCH follows from, unless a grant overrides it. */
    static Optional<AnnotatedEvent> nackBehind(Reasons reasons, History history) {
        List<AnnotatedEvent> causes = history.between(reasons.tti() - LONGEST_GRANT_DELAY, reasons.tti()).stream()
                .filter(event ->
                        (event.kind() == EventKind.UL_GRANT || (event.kind() == EventKind.PHICH && !event.isAck()))
                                && event.cell() == reasons.due().carrier()
                                && puschsOf(event, reasons.timing()).contains(reasons.tti()))
                .toList();
        return causes.stream().allMatch(event -> event.kind() == EventKind.PHICH)
                ? causes.stream().findFirst()
                : Optional.empty();
    }

    private static List<Long> puschsOf(AnnotatedEvent event, Reasons.Timing timing) {
        return event.cell() >= timing.config().cells().size()
                ? List.of()
                : event.kind() == EventKind.UL_GRANT
                        ? timing.grantedPuschs(event.cell(), event.tti(), event.ulIndex())
                        : List.of(timing.retransmission(event.cell(), event.tti(), event.iPhich()));
    }

    public static String describe(AnnotatedEvent event, Reasons.Timing timing) {
        String cell = " on cell " + event.cell();
        EventFields fields = new EventFields(event.event());
        String text = switch (event.kind()) {
            case PDCCH ->
                (fields.isEpdcch() ? "an EPDCCH" : "a PDCCH") + " for cell " + event.cell()
                        + uplinkOf(event, timing, ", answered in subframe ");
            case PDSCH -> "a PDSCH" + cell;
            case UL_GRANT ->
                "an uplink grant" + cell + (event.requestsCsi() ? " with a CSI request" : "")
                        + puschsOf(event, timing).stream()
                                .map(tti -> ", for a PUSCH in subframe " + tti)
                                .collect(Collectors.joining());
            case PHICH ->
                event.isAck()
                        ? "PHICH ACK" + cell + ", so no retransmission without a grant"
                        : "PHICH NACK" + cell
                                + puschsOf(event, timing).stream()
                                        .map(tti -> ", so the PUSCH is retransmitted in subframe " + tti)
                                        .collect(Collectors.joining());
            case PUSCH ->
                "a PUSCH" + cell
                        + switch (event.puschKind()) {
                            case UNGRANTED -> " without a grant";
                            case GRANTED -> " with a grant";
                            case RANDOM_ACCESS -> " with message 3 of random access";
                            case CSI_ONLY -> " with only an aperiodic report";
                        };
            case SR -> "a positive SR";
            case CSI ->
                "a periodic CSI report" + (event.cell() == 0 ? "" : " of cell " + event.cell())
                        + (event.annotation().placeholder() ? ", due by its schedule; its bits are not known" : "");
            case RESET -> "a MAC reset, which drops what waits";
            case CONFIG -> "a configuration";
            case TPC ->
                "DCI " + (fields.tpcFormat() == TpcFormat.FORMAT_3 ? "3" : "3A") + " with tpc " + fields.tpc()
                        + uplinkOf(event, timing, ", for the PUCCH power from subframe ");
            case TIME_ALIGNMENT ->
                fields.isStated()
                        ? "the recording starts with the timeAlignmentTimer "
                                + (fields.isRunning() ? "running" : "stopped")
                        : fields.isRunning()
                                ? "the timeAlignmentTimer starts or restarts"
                                : "the timeAlignmentTimer stops, which drops what waits and releases SR, CSI reporting and SRS";
            case SRS -> "an SRS instance in which the host means to sound";
            case PATH_LOSS ->
                (fields.isStated() ? "the recording starts with " : "") + "a path loss of "
                        + Numbers.of(fields.pathLoss()) + " dB and a P_CMAX of " + Numbers.of(fields.pCmax()) + " dBm";
            case RANDOM_ACCESS_RESPONSE ->
                fields.isStated()
                        ? "the recording starts with g at " + Numbers.of(fields.statedG()) + " dB"
                        : "a random access response with tpc " + fields.tpc() + " after a ramp-up of " + fields.rampUp()
                                + " dB, which sets g anew";
        };
        return text
                + (event.annotation().place().isEmpty()
                        ? ""
                        : " (" + event.annotation().place() + ")");
    }

    /** Returns some words and the uplink subframe that answers an event's subframe; nothing if none does. */
    private static String uplinkOf(AnnotatedEvent event, Reasons.Timing timing, String words) {
        int delay = event.cell() < timing.config().cells().size() ? timing.answerDelay(event.cell(), event.tti()) : 0;
        return delay > 0 ? words + (event.tti() + delay) : "";
    }

    /** Returns the reconfigurations and resets after a window's first subframe, up to the one that answers it. */
    static List<String> changes(Reasons reasons, History history) {
        long first = reasons.cells().stream()
                .flatMap(cell -> cell.subframes().stream())
                .mapToLong(CellReceptions.Subframe::tti)
                .min()
                .orElse(reasons.tti() - Reasons.LEAD);
        List<String> lines = new ArrayList<>();
        for (History.Reconfiguration change : history.reconfigurations) {
            if (change.tti() > first && change.tti() <= reasons.tti()) {
                String after = reasons.cells().stream()
                        .flatMap(cell -> cell.received().stream())
                        .filter(received -> received.tti() < change.tti())
                        .findFirst()
                        .map(received -> ", after the "
                                + (received.isSps() ? "SPS PDSCH" : received.epdcch() != null ? "EPDCCH" : "PDCCH")
                                + " in " + received.tti() + ", which is answered under the new value")
                        .orElse("");
                ConfigChanges.between(change.before(), change.after())
                        .forEach(text -> lines.add(text + " in subframe " + change.tti() + after));
            }
        }
        history.between(first + 1, reasons.tti()).stream()
                .filter(event -> event.kind() == EventKind.RESET)
                .forEach(event -> lines.add("subframe " + event.tti() + ": " + describe(event, reasons.timing())));
        return lines;
    }

    /** Returns the HARQ process and the place in the log of each assignment in the window. */
    static List<String> assignments(Reasons reasons, History history) {
        List<String> lines = new ArrayList<>();
        for (CellReceptions cell : reasons.cells()) {
            for (Received received : cell.received()) {
                HarqChains.Attempt attempt = history.chains.at(cell.cell(), received.tti());
                String place = attempt != null
                        ? attempt.harq.place()
                        : history.between(received.tti(), received.tti()).stream()
                                .filter(event -> event.kind() == EventKind.PDCCH && event.cell() == cell.cell())
                                .map(event -> event.annotation().place())
                                .findFirst()
                                .orElse("");
                String text = Stream.of(attempt == null ? "" : chain(attempt), place)
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining("; "));
                if (!text.isEmpty()) {
                    lines.add("cell " + cell.cell() + ", subframe " + received.tti() + ": " + text);
                }
            }
        }
        return lines;
    }

    private static String chain(HarqChains.Attempt attempt) {
        List<HarqChains.Attempt> soFar = attempt.chain.subList(0, attempt.chain.indexOf(attempt) + 1);
        String ndi = attempt.harq.ndi().stream().map(String::valueOf).collect(Collectors.joining("/"));
        return "process " + attempt.harq.process() + (ndi.isEmpty() ? "" : ", NDI " + ndi)
                + (soFar.size() == 1
                        ? ", new data"
                        : ", transmission " + soFar.size() + " of the block: "
                                + soFar.stream().map(String::valueOf).collect(Collectors.joining(", ")));
    }
}
