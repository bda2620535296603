package io.harqline.cli;

import io.harqline.harq.UeConfig;
import io.harqline.replay.ConfigFile;
import io.harqline.replay.InputException;
import io.harqline.simulator.Scenarios;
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
        if (Scenarios.names().contains(scenario.toLowerCase(Locale.ROOT))) {
            return Scenarios.byName(scenario.toLowerCase(Locale.ROOT));
        }
        if (!scenario.equals("-") && Files.notExists(Path.of(scenario))) {
            throw InputException.unknownWord("there is no scenario or file", scenario, Scenarios.names());
        }
        return console.open(scenario, ConfigFile::read, ConfigFile::read);
    }
}
