package io.harqline;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The direction of the dependencies inside each module. Between modules, the compiler holds each module-info.java. */
class PackagesTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("io.harqline");

    @ParameterizedTest
    @ValueSource(strings = {"harq", "ringbuffers", "replay", "simulator", "importers", "explain", "bench"})
    void internalPackagesHaveNoCycles(String module) {
        slices().matching("io.harqline." + module + ".internal.(**)")
                .should()
                .beFreeOfCycles()
                .check(SOURCE);
    }

    @Test
    void eachStepOfAnEventUsesOnlyThoseBeforeIt() {
        List<String> steps = Stream.of("timing", "config", "event", "window", "intake", "procedure", "engine")
                .map(step -> "io.harqline.harq.internal." + step + "..")
                .toList();

        for (int step = 0; step < steps.size() - 1; step++) {
            noClasses()
                    .that()
                    .resideInAPackage(steps.get(step))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(steps.subList(step + 1, steps.size()).toArray(String[]::new))
                    .check(SOURCE);
        }
    }
}
