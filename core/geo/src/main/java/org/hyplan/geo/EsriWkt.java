package org.hyplan.geo;

/** Mends the habits of ESRI's .prj text that SIS would misread without a word. */
final class EsriWkt {
    private EsriWkt() {}

    static String standard(String wkt) {
        // The Paris meridian is written in degrees even where the unit is the grad.
        String mended = wkt.replaceFirst("(?i)2\\.33722\\d*(\\s*]\\s*,\\s*UNIT\\[\"Grad)", "2.5969213$1");
        // One name serves both Lambert cones. SIS takes it for the one with two parallels, and drops the scale factor.
        if (mended.contains("\"Lambert_Conformal_Conic\"")
                && mended.contains("Scale_Factor")
                && !mended.contains("Standard_Parallel_2")) {
            mended = mended.replace("\"Lambert_Conformal_Conic\"", "\"Lambert_Conformal_Conic_1SP\"")
                    .replaceFirst("PARAMETER\\[\"Latitude_Of_Origin\"[^]]*]\\s*,", "")
                    .replace("Standard_Parallel_1", "Latitude_Of_Origin");
        }
        // South African grids count west and south, without saying so.
        if (mended.contains("South_Orientated") && !mended.contains("AXIS") && mended.endsWith("]")) {
            mended = mended.substring(0, mended.length() - 1) + ",AXIS[\"Westing\",WEST],AXIS[\"Southing\",SOUTH]]";
        }
        return mended;
    }
}
