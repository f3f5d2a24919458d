/** The pushover of a frame with plastic hinges. */
module pushover.solver {
    requires transitive pushover.hinges;
    requires ejml.core;
    requires ejml.ddense;
    requires ejml.dsparse;

    exports pushover.solver;
}
