package pushover.hinges;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

/**
 * Plies of carbon sheet, by ACI 440.2R-17.
 *
 * @param thickness of one ply, cm
 * @param modulus Ef, kgf/cm²
 * @param rupture the maker's rupture strain
 */
public record CarbonSheet(int plies, double thickness, double modulus, double rupture) {
    private static final String ACI = "ACI 440.2R";
    private static final double MPA = Concrete.MPA;

    /** CE, for carbon out of doors. */
    private static final double EXPOSURE = 0.85;

    /** Beyond this strain, the concrete's aggregate no longer interlocks. */
    private static final double INTERLOCK = 0.004;

    public CarbonSheet {
        if (plies < 1 || !(thickness > 0 && modulus > 0 && rupture > 0)) {
            throw new IllegalArgumentException("a sheet needs plies, a thickness, a modulus and a strain above 0");
        }
    }

    /** n·tf·Ef, kgf/cm. */
    public double stiffness() {
        return plies * thickness * modulus;
    }

    /** The force of both sides of a closed wrap, per length of member, kgf/cm. */
    public double closedWrap(Sheet sheet) {
        describe(sheet);
        double strain = min(INTERLOCK, 0.75 * EXPOSURE * rupture);
        sheet.put("efe", strain, "", "min(0.004, 0.75 x 0.85 efu)", ACI);
        return sheet.put("qf", 0.95 * 2 * stiffness() * strain, "kgf/cm", "0.95 x 2 n tf Ef efe", ACI);
    }

    /** Likewise for a U of this depth in cm, which debonds from concrete of this f'c in kgf/cm². */
    public double openWrap(double fc, double depth, Sheet sheet) {
        describe(sheet);
        double le = 23_300 / pow(stiffness() * 10 * MPA, 0.58) / 10;
        sheet.put("Le", le, "cm", "23300/(n tf Ef)^0.58, in N and mm", ACI);
        double k1 = sheet.put("k1", pow(fc * MPA / 27, 2.0 / 3), "", "(f'c/27 MPa)^(2/3)", ACI);
        double k2 = sheet.put("k2", max(0, 1 - le / depth), "", "(dfv - Le)/dfv", ACI);
        double strain = min(min(INTERLOCK, 0.75 * EXPOSURE * rupture), k1 * k2 * le * 10 / 11_900);
        sheet.put("efe", strain, "", "min(0.004, 0.75 x 0.85 efu, k1 k2 Le/11900 mm)", ACI);
        return sheet.put("qf", 0.85 * 2 * stiffness() * strain, "kgf/cm", "0.85 x 2 n tf Ef efe", ACI);
    }

    /** εfd, at which a sheet along a beam comes off concrete of this f'c in kgf/cm². */
    public double debondingStrain(double fc, Sheet sheet) {
        describe(sheet);
        double strain = min(0.41 * sqrt(fc / (stiffness() * 10)), 0.9 * EXPOSURE * rupture);
        return sheet.put("efd", strain, "", "min(0.41 sqrt(f'c/(n tf Ef)), 0.9 x 0.85 efu), in N and mm", ACI);
    }

    private void describe(Sheet sheet) {
        sheet.given("n", plies, "");
        sheet.given("tf", thickness, "cm");
        sheet.given("Ef", modulus, "kgf/cm2");
        sheet.given("efu", rupture, "");
    }
}
