package pushover.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("pushover");

    @Test
    void importsRunOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("cli")
                .definedBy("pushover.cli..")
                .layer("assessment")
                .definedBy("pushover.assessment..")
                .layer("solver")
                .definedBy("pushover.solver..")
                .layer("hinges")
                .definedBy("pushover.hinges..")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("assessment")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("solver")
                .mayOnlyBeAccessedByLayers("cli", "assessment")
                .check(CLASSES);
    }

    @Test
    void onlyTheCommandLineKnowsFilesAndPictures() {
        noClasses()
                .that()
                .resideOutsideOfPackage("pushover.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "java.awt..")
                .check(CLASSES);
    }

    @Test
    void theCommandLineUsesOnlyWhatOtherProgramsMay() {
        noClasses()
                .that()
                .resideInAPackage("pushover.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("pushover.assessment.internal..")
                .check(CLASSES);
    }

    @Test
    void theLibrariesExportAllButTheirInternalPackages() {
        for (String module : List.of("hinges", "solver", "assessment")) {
            ModuleDescriptor descriptor = ModuleFinder.of(Run.ROOT.resolve(module + "/target/classes"))
                    .findAll()
                    .iterator()
                    .next()
                    .descriptor();
            assertThat(descriptor.exports().stream()
                            .filter(export -> !export.isQualified())
                            .map(ModuleDescriptor.Exports::source))
                    .containsExactlyInAnyOrderElementsOf(descriptor.packages().stream()
                            .filter(name -> !name.contains(".internal"))
                            .toList());
        }
    }
}
