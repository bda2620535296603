package io.harqline.cli;

import io.harqline.harq.UeConfig;
import io.harqline.replay.internal.io.InputException;
import io.harqline.replay.internal.io.LineInput;
import io.harqline.replay.internal.io.Spelling;
import io.harqline.replay.internal.sim.Scenarios;
import io.harqline.replay.internal.trace.ScenarioFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Locale;

/** The built-in scenarios, for help and shell completion. */
final class ScenarioNames implements Iterable<String> {
    static final String HELP = "One of ${COMPLETION-CANDIDATES}; or a file with a config line.";

    @Override
    public Iterator<String> iterator() {
        return Scenarios.names().iterator();
    }

    static UeConfig resolve(String scenario, Console console) {
        UeConfig builtIn = Scenarios.byName(scenario.toLowerCase(Locale.ROOT));
        if (builtIn != null) {
            return builtIn;
        }
        if (!scenario.equals("-") && Files.notExists(Path.of(scenario))) {
            throw new InputException("there is no scenario or file " + Spelling.quote(scenario)
                    + Spelling.suggest(scenario, Scenarios.names()));
        }
        try (LineInput input = console.open(scenario, "scenario file")) {
            return ScenarioFile.read(input);
        }
    }
}
