package org.faciloc.cli.read.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoordinateSystemTest {
  /** The expected points are PROJ's. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      EPSG:2263|1354022.07886|294773.94219|-72.66100|40.96800
      PROJCS["NAD_1983_StatePlane_New_York_Long_Island_FIPS_3104_Feet",GEOGCS["GCS_North_American_1983",DATUM["D_North_American_1983",SPHEROID["GRS_1980",6378137.0,298.257222101]],\
      PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],\
      PROJECTION["Lambert_Conformal_Conic"],\
      PARAMETER["False_Easting",984250.0],\
      PARAMETER["False_Northing",0.0],\
      PARAMETER["Central_Meridian",-74.0],\
      PARAMETER["Standard_Parallel_1",41.0333333333333],\
      PARAMETER["Standard_Parallel_2",40.6666666666667],\
      PARAMETER["Latitude_Of_Origin",40.1666666666667],UNIT["US survey foot",0.304800609601219]]|1354022.07886|294773.94219|-72.66100|40.96800
      EPSG:3994|6542057.52132|-3548309.03380|177.75650|-39.00000
      EPSG:3857|6011252.50284|1922221.95560|54.00000|17.01200
      PROJCS["WGS_1984_Web_Mercator_Auxiliary_Sphere",GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],\
      PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],\
      PROJECTION["Mercator_Auxiliary_Sphere"],\
      PARAMETER["False_Easting",0.0],\
      PARAMETER["False_Northing",0.0],\
      PARAMETER["Central_Meridian",0.0],\
      PARAMETER["Standard_Parallel_1",0.0],\
      PARAMETER["Auxiliary_Sphere_Type",0.0],UNIT["Meter",1.0]]|6011252.50284|1922221.95560|54.00000|17.01200
      PROJCS["RD_New",GEOGCS["GCS_Amersfoort",DATUM["D_Amersfoort",SPHEROID["Bessel_1841",6377397.155,299.1528128]],\
      PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],\
      PROJECTION["Double_Stereographic"],\
      PARAMETER["False_Easting",155000.0],\
      PARAMETER["False_Northing",463000.0],\
      PARAMETER["Central_Meridian",5.38763888888889],\
      PARAMETER["Scale_Factor",0.9999079],\
      PARAMETER["Latitude_Of_Origin",52.1561605555556],UNIT["Meter",1.0]]|183900.31247|503677.33384|5.81300|52.52000
      EPSG:2056|2711453.42675|1208035.14762|8.90450|47.01400
      PROJCS["CH1903+_LV95",GEOGCS["GCS_CH1903+",DATUM["D_CH1903+",SPHEROID["Bessel_1841",6377397.155,299.1528128]],\
      PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],\
      PROJECTION["Hotine_Oblique_Mercator_Azimuth_Center"],\
      PARAMETER["False_Easting",2600000.0],\
      PARAMETER["False_Northing",1200000.0],\
      PARAMETER["Scale_Factor",1.0],\
      PARAMETER["Azimuth",90.0],\
      PARAMETER["Longitude_Of_Center",7.43958333333333],\
      PARAMETER["Latitude_Of_Center",46.9524055555556],UNIT["Meter",1.0]]|2711453.42675|1208035.14762|8.90450|47.01400
      EPSG:25832|540977.38340|7331575.70696|9.90650|66.10200
      EPSG:27700|409731.62532|734892.40623|-1.84350|56.50600
      PROJCS["British_National_Grid",GEOGCS["GCS_OSGB_1936",DATUM["D_OSGB_1936",SPHEROID["Airy_1830",6377563.396,299.3249646]],\
      PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],\
      PROJECTION["Transverse_Mercator"],\
      PARAMETER["False_Easting",400000.0],\
      PARAMETER["False_Northing",-100000.0],\
      PARAMETER["Central_Meridian",-2.0],\
      PARAMETER["Scale_Factor",0.9996012717],\
      PARAMETER["Latitude_Of_Origin",49.0],UNIT["Meter",1.0]]|409731.62532|734892.40623|-1.84350|56.50600
      EPSG:4807|2.46487|52.45338|4.55500|47.20800
      """)
  void placesAPointAsProjDoes(String system, double x, double y, double lon, double lat) {
    assertThat(CoordinateSystem.of(system).toEarth(x, y))
        .containsExactly(new double[] {lon, lat}, within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "25832",
        "epsg:25832",
        "urn:ogc:def:crs:EPSG::25832",
        "urn:ogc:def:crs:EPSG:6.6:25832",
        "http://www.opengis.net/def/crs/EPSG/0/25832",
        "PROJCRS[\"any\",ID[\"EPSG\",25832]]"
      })
  void knowsEachSpellingOfACode(String spelling) {
    assertThat(CoordinateSystem.of(spelling).definition()).isEqualTo("EPSG:25832");
  }

  @Test
  void givesNoPointRatherThanAWrongOne() {
    assertThat(CoordinateSystem.of("EPSG:25832").toEarth(5e7, 5e7)).isNull();
    assertThat(CoordinateSystem.of("EPSG:5880").isOnEarth()).isFalse();
    assertThat(CoordinateSystem.of("EPSG:4978").kind()).isEqualTo(CoordinateSystem.Kind.UNKNOWN);
  }

  @Test
  void keepsOutlinesWithinTheirBudget() {
    Random random = new Random(1);
    Outlines outlines = new Outlines();
    for (int k = 0; k < 400; k++) {
      double[] ring = new double[400];
      for (int corner = 0; corner < 200; corner++) {
        double radius = 1 + random.nextDouble() / 4;
        ring[2 * corner] = radius * Math.cos(corner * Math.PI / 100);
        ring[2 * corner + 1] = radius * Math.sin(corner * Math.PI / 100);
      }
      outlines.add(List.of(ring));
    }
    assertThat(outlines.rings()).hasSize(400);
    assertThat(outlines.rings().stream().mapToInt(ring -> ring.length / 2).sum())
        .isBetween(20_000, Outlines.MOST_CORNERS);
  }
}
