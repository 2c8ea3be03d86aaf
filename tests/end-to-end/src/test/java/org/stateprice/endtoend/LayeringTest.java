package org.stateprice.endtoend;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** Dependencies point one way: hosts, then worksheet, then core. */
class LayeringTest {
    static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes") && !location.contains("-tests.jar"))
            .importPackages("org.stateprice");

    private static final String BUILT_INS = "org.stateprice.workbook.builtin";

    @Test
    void theCoreKnowsOnlyMathematics() {
        classes()
                .that()
                .resideInAPackage("org.stateprice.core..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.stateprice.core..", "java..", "org.apache.commons..", "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void theWorksheetKnowsNoHost() {
        classes()
                .that()
                .resideInAPackage("org.stateprice.worksheet..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.stateprice.worksheet..", "org.stateprice.core..", "java..", "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void hostsReachTheModelsOnlyThroughTheCatalog() {
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        "org.stateprice.core..", "org.stateprice.worksheet..", "org.stateprice.templates..", BUILT_INS)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.stateprice.core..")
                .check(PRODUCT);
    }

    @Test
    void excelsOwnFunctionsUseOnlyTheCoresBondsAndDates() {
        noClasses()
                .that()
                .resideInAPackage(BUILT_INS)
                .should()
                .dependOnClassesThat(resideInAPackage("org.stateprice.core.*..")
                        .and(resideOutsideOfPackages("org.stateprice.core.bond", "org.stateprice.core.date")))
                .check(PRODUCT);
    }

    @Test
    void onlyTheWorkbooksFilesKnowPoisWorkbooks() {
        noClasses()
                .that()
                .resideInAPackage("org.stateprice.workbook.*..")
                .and()
                .resideOutsideOfPackage("org.stateprice.workbook.file")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.poi..usermodel..", "org.openxmlformats..")
                .check(PRODUCT);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.stateprice.(*).(*)..").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(PRODUCT)
                .filteredOn(type -> !type.getPackage().isAnnotatedWith(NullMarked.class))
                .isEmpty();
    }
}
