package io.harqline.cli;

import io.harqline.replay.TraceRun;
import io.harqline.simulator.SimulatedEnb;
import io.harqline.simulator.SimulatedTrace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "simulate",
        description = "Print a trace from the simulated eNB. The same seed gives the same bytes.",
        footer = {"%nExample:", "  harqline simulate tdd-f3 --subframes 10000 --pdcch-miss 0.05 | harqline run -"})
final class SimulateCommand extends Subcommand {
    @Parameters(paramLabel = "SCENARIO", completionCandidates = ScenarioNames.class, description = ScenarioNames.HELP)
    String scenario = "";

    @Option(names = "--subframes", paramLabel = "N", description = "How many subframes (default: ${DEFAULT-VALUE}).")
    long subframes = 1000;

    @Option(names = "--ues", paramLabel = "N", description = "How many UEs (default: ${DEFAULT-VALUE}).")
    int ues = 1;

    @Option(names = "--seed", paramLabel = "S", description = "The random seed (default: ${DEFAULT-VALUE}).")
    long seed = 1;

    @Option(
            names = "--bler",
            paramLabel = "P",
            description = "The share of transport blocks that fail (default: ${DEFAULT-VALUE}).")
    double bler = 0.1;

    @Option(
            names = "--pdcch-miss",
            paramLabel = "P",
            description = "The share of PDCCHs that the UE misses (default: ${DEFAULT-VALUE}).")
    double pdcchMiss = 0.01;

    @Override
    public Integer call() {
        requireRange("--subframes", subframes, 1, 1_000_000_000_000L);
        requireRange("--ues", ues, 1, TraceRun.MAX_UES);
        requireRange("--bler", bler, 0, 1);
        requireRange("--pdcch-miss", pdcchMiss, 0, 1);
        SimulatedTrace trace = SimulatedEnb.builder(ScenarioNames.resolve(scenario, console()))
                .seed(seed)
                .bler(bler)
                .pdcchMiss(pdcchMiss)
                .trace(ues, subframes);
        console().streaming(trace, () -> trace.writeTo(console().out()));
        return Main.FINE;
    }
}
