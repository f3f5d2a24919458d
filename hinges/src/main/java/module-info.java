/** Materials, sections and the backbones of their hinges, in kgf and cm. */
@SuppressWarnings("module") // The module that shares the internal package is built after this one.
module pushover.hinges {
    requires commons.math3;
    requires static transitive org.jspecify;

    exports pushover.hinges;
    exports pushover.hinges.internal to
            pushover.assessment;
}
