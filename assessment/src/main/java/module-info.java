/** A house, its Ap and mechanism, its retrofits and its code checks. Start at {@code Evaluation}. */
module pushover.assessment {
    requires transitive pushover.solver;
    requires commons.math3;

    exports pushover.assessment;
    exports pushover.assessment.check;
    exports pushover.assessment.house;
    exports pushover.assessment.retrofit;
    exports pushover.assessment.search;
}
