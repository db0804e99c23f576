package org.faciloc.cli.wiring;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.Multibinder;
import org.faciloc.cli.read.benchmark.BenchmarkText;
import org.faciloc.cli.read.benchmark.PMedianText;
import org.faciloc.cli.read.benchmark.TsplibText;
import org.faciloc.cli.read.draft.InstanceFormat;
import org.faciloc.cli.read.format.ArchiveFormat;
import org.faciloc.cli.read.format.ForeignFormats;
import org.faciloc.cli.read.format.layer.GeoJsonFormat;
import org.faciloc.cli.read.format.layer.GeoPackageFormat;
import org.faciloc.cli.read.format.layer.KmlFormat;
import org.faciloc.cli.read.format.layer.ShapefileFormat;
import org.faciloc.cli.read.format.workbook.OdsFormat;
import org.faciloc.cli.read.format.workbook.XlsFormat;
import org.faciloc.cli.read.format.workbook.XlsxFormat;
import org.faciloc.cli.read.json.JsonFormat;
import org.faciloc.cli.read.table.grid.GridFormat;
import org.faciloc.cli.write.ProblemFormat;
import org.faciloc.cli.write.json.InstanceJson;
import org.faciloc.cli.write.model.LpFormat;
import org.faciloc.cli.write.model.MpsFormat;

/**
 * Binds every format, in the order in which they are tried.
 *
 * <p>All are bound as instances, as Guice would generate bytecode to call a constructor. A format
 * therefore holds no state, and touches its library only once it reads or writes.
 */
final class FormatsModule extends AbstractModule {
  @Override
  protected void configure() {
    Multibinder<InstanceFormat> readers = Multibinder.newSetBinder(binder(), InstanceFormat.class);
    readers.addBinding().toInstance(new JsonFormat());
    readers.addBinding().toInstance(new TsplibText());
    readers.addBinding().toInstance(new PMedianText());
    readers.addBinding().toInstance(new BenchmarkText.Format());

    Multibinder<GridFormat> grids = Multibinder.newSetBinder(binder(), GridFormat.class);
    grids.addBinding().toInstance(new XlsxFormat());
    grids.addBinding().toInstance(new XlsFormat());
    grids.addBinding().toInstance(new OdsFormat());
    grids.addBinding().toInstance(new ShapefileFormat());
    grids.addBinding().toInstance(new GeoPackageFormat());
    grids.addBinding().toInstance(new KmlFormat());
    grids.addBinding().toInstance(new ForeignFormats());
    grids.addBinding().toInstance(new GeoJsonFormat());
    grids.addBinding().toInstance(new ArchiveFormat());

    Multibinder<ProblemFormat> writers = Multibinder.newSetBinder(binder(), ProblemFormat.class);
    writers.addBinding().toInstance(new InstanceJson());
    writers.addBinding().toInstance(new MpsFormat());
    writers.addBinding().toInstance(new LpFormat());
  }
}
