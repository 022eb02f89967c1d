package org.tonet.report.map.land;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonet.report.map.geometry.Cylindrical;
import org.tonet.report.map.geometry.Point;

/**
 * Reads the areas and lines of a quantised topology, as in Bostock and Metcalf, "The TopoJSON
 * Format Specification". Outlines are in degrees east and north, and their longitudes run on past
 * the antimeridian instead of jumping.
 */
final class TopoJson {
  private final JsonObject members = new JsonObject();

  /** Each holds the steps east and north from point to point, in turns. */
  private final List<int[]> arcs = new ArrayList<>();

  private final double[] scale;
  private final double[] translation;

  private TopoJson(JsonReader reader) throws IOException {
    reader.beginObject();
    while (reader.hasNext()) {
      String name = reader.nextName();
      if (name.equals("arcs")) {
        readArcs(reader);
      } else {
        members.add(name, JsonParser.parseReader(reader));
      }
    }
    JsonObject transform = members.getAsJsonObject("transform");
    Gson gson = new Gson();
    scale = gson.fromJson(transform.get("scale"), double[].class);
    translation = gson.fromJson(transform.get("translate"), double[].class);
  }

  /** Reads a file that the build has put into this bundle. */
  static TopoJson bundled(String file) {
    InputStream data = TopoJson.class.getResourceAsStream(file);
    if (data == null) {
      throw new IllegalStateException("this build lacks the map data " + file);
    }
    try (JsonReader reader = new JsonReader(new InputStreamReader(data, StandardCharsets.UTF_8))) {
      return new TopoJson(reader);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read the map data " + file, e);
    }
  }

  /** The outer and inner rings of an object's areas. */
  List<Outline> rings(String object) {
    return parts(object).flatMap(TopoJson::items).map(this::ring).toList();
  }

  /** The lines of an object. */
  List<Outline> lines(String object) {
    return parts(object).map(line -> new Outline(trace(line), false)).toList();
  }

  /** The lines along which two of an object's areas meet. */
  List<Outline> borders(String object) {
    int[] uses = new int[arcs.size()];
    parts(object)
        .flatMap(TopoJson::items)
        .flatMap(TopoJson::items)
        .mapToInt(JsonElement::getAsInt)
        .forEach(arc -> uses[arc < 0 ? ~arc : arc]++);
    return IntStream.range(0, uses.length)
        .filter(arc -> uses[arc] > 1)
        .mapToObj(arc -> new Outline(rounded(unwrap(arc(arc))), false))
        .toList();
  }

  /** Streamed, since the arcs are nearly all of the file. */
  private void readArcs(JsonReader reader) throws IOException {
    reader.beginArray();
    while (reader.hasNext()) {
      IntStream.Builder steps = IntStream.builder();
      reader.beginArray();
      while (reader.hasNext()) {
        reader.beginArray();
        steps.add(reader.nextInt()).add(reader.nextInt());
        reader.endArray();
      }
      reader.endArray();
      arcs.add(steps.build().toArray());
    }
    reader.endArray();
  }

  /** The single polygons or lines of an object. */
  private Stream<JsonElement> parts(String object) {
    return items(members.getAsJsonObject("objects").getAsJsonObject(object).get("geometries"))
        .map(JsonElement::getAsJsonObject)
        .flatMap(TopoJson::parts);
  }

  private static Stream<JsonElement> parts(JsonObject geometry) {
    if (!geometry.has("arcs")) {
      return Stream.empty();
    }
    return geometry.get("type").getAsString().startsWith("Multi")
        ? items(geometry.get("arcs"))
        : Stream.of(geometry.get("arcs"));
  }

  private static Stream<JsonElement> items(JsonElement array) {
    return array.getAsJsonArray().asList().stream();
  }

  private List<Point> trace(JsonElement indexes) {
    List<Point> joined = new ArrayList<>();
    items(indexes).forEach(index -> joined.addAll(arc(index.getAsInt())));
    return rounded(unwrap(joined));
  }

  private Outline ring(JsonElement indexes) {
    List<Point> points = trace(indexes);
    Point first = points.get(0);
    Point last = points.get(points.size() - 1);
    if (Math.abs(last.x() - first.x()) > 180) {
      // The ring runs round a pole, so on a flat map it closes along that pole.
      double pole = Math.copySign(90, first.y());
      points.add(new Point(last.x(), pole));
      points.add(new Point(first.x(), pole));
    }
    return new Outline(points, true);
  }

  /** A negative index stands for the arc of its complement, reversed. */
  private List<Point> arc(int index) {
    int[] steps = arcs.get(index < 0 ? ~index : index);
    List<Point> points = new ArrayList<>(steps.length / 2);
    int x = 0;
    int y = 0;
    for (int i = 0; i < steps.length; i += 2) {
      x += steps[i];
      y += steps[i + 1];
      points.add(new Point(x * scale[0] + translation[0], y * scale[1] + translation[1]));
    }
    if (index < 0) {
      Collections.reverse(points);
    }
    return points;
  }

  /** Cuts each corner a little, as Chaikin does, which hides the steps of the quantisation. */
  private List<Point> rounded(List<Point> points) {
    List<Point> cut = new ArrayList<>(2 * points.size());
    cut.add(points.get(0));
    for (int i = 1; i < points.size(); i++) {
      Point from = points.get(i - 1);
      Point to = points.get(i);
      double length = from.distance(to);
      if (length > 0) {
        double share = Math.min(0.3, 2 * scale[0] / length);
        cut.add(isOnCut(from) ? from : from.towards(to, share));
        cut.add(isOnCut(to) ? to : to.towards(from, share));
      }
    }
    cut.add(points.get(points.size() - 1));
    return cut;
  }

  /** Areas that were split at the antimeridian must still meet there. */
  private static boolean isOnCut(Point point) {
    return Math.abs(Cylindrical.wrap(point.x())) > 179.99;
  }

  private static List<Point> unwrap(List<Point> points) {
    for (int i = 1; i < points.size(); i++) {
      double before = points.get(i - 1).x();
      Point point = points.get(i);
      if (Math.abs(point.x() - before) > 180) {
        points.set(i, new Point(before + Cylindrical.wrap(point.x() - before), point.y()));
      }
    }
    return points;
  }
}
