package dev.shaderproof.http;

import static dev.shaderproof.http.StreamClient.ask;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.shaderproof.api.Encoding;
import dev.shaderproof.api.Job;
import dev.shaderproof.api.JobBuilder;
import dev.shaderproof.api.Pass;
import dev.shaderproof.api.PixelFormat;
import dev.shaderproof.api.Precision;
import dev.shaderproof.api.Shader;
import dev.shaderproof.api.StreamClock;
import dev.shaderproof.api.StreamEvent;
import dev.shaderproof.api.StreamEventKind;
import dev.shaderproof.api.StreamMouse;
import dev.shaderproof.api.StreamRequestBuilder;
import dev.shaderproof.api.Texture;
import dev.shaderproof.api.Value;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What a stream draws, on a real driver. */
class StreamTest {
  private static final String LAST = "texelFetch(iChannel0, ivec2(p), 0)";

  private final StreamClient stream = new StreamClient(TestServer.shared());

  static JobBuilder showing(String colour) {
    // The picture's alpha is always 1, so its second pixel shows the first one's.
    return Job.of(shader("image.frag", "p.x < 1.0 ? " + colour + " : " + colour + ".wwww"))
        .toBuilder()
        .width(4)
        .height(4)
        .format(PixelFormat.RGBA32F)
        .driver("llvmpipe")
        .timeoutMs(60_000);
  }

  /** Shows a buffer that adds this to itself in every frame. */
  static JobBuilder summing(String term) {
    Map<String, Texture> reads = Map.of("iChannel0", Texture.builder().pass("A").build());
    Pass pass =
        Pass.builder()
            .name("A")
            .shaders(List.of(shader("a.frag", LAST + " + " + term)))
            .textures(reads)
            .format(PixelFormat.RGBA32F)
            .build();
    return showing(LAST).passes(List.of(pass)).textures(reads);
  }

  private static Shader shader(String name, String colour) {
    return Shader.named(
        name, "uniform float gain;\nvoid mainImage(out vec4 o, vec2 p) { o = " + colour + "; }");
  }

  @AfterEach
  void hangUp() throws InterruptedException {
    stream.close();
    TestServer.await(() -> TestServer.shared().gauge("shaderproof_streams") == 0);
  }

  @Test
  void frame600OfAFeedbackJobEqualsTheSameJobWith600Frames() {
    Job job = summing("vec4(1, iFrame, sin(iTime * p.x), p.y)").encoding(Encoding.RAW).build();
    stream.send(ask().job(job).clock(StreamClock.FIXED).advance(600)).frame(599);

    assertThat(stream.pixel()[0]).isEqualTo(600);
    assertThat(stream.pixels)
        .isEqualTo(
            TestEngine.shared()
                .render(job.toBuilder().frames(600).build())
                .pictures()
                .get(0)
                .data());
  }

  @Test
  void newValuesAndSourcesTakeEffectOverThePassesUntilARestartClearsThem() {
    Map<String, Value> ten = Map.of("gain", Value.of(10));
    stream.send(ask().job(summing("gain + 1.0").build()).advance(2)).frame(1);
    stream.send(ask().uniforms(ten).advance(2)).frame(3);
    assertThat(stream.pixel()[0]).isEqualTo(24);

    StreamEvent edited =
        stream.send(ask().id(7L).job(summing("100.0").build()).advance(1)).frame(4);
    assertThat(edited.id()).isEqualTo(7);
    assertThat(stream.pixel()[0]).isEqualTo(124);

    StreamEvent broken =
        stream.send(ask().job(summing("oops").build())).until(StreamEventKind.LOADED);
    assertThat(broken.answer().errors().get(0).message()).contains("oops");
    stream.send(ask().advance(1)).frame(5);
    assertThat(stream.pixel()[0]).isEqualTo(224);

    stream.send(ask().restart(true).advance(1)).frame(0);
    assertThat(stream.pixel()[0]).isEqualTo(100);
  }

  @Test
  void anEditMayNeedAnotherKindOfContext() {
    List<String> sources =
        List.of(
            "#version 330\nout vec4 c; void main() { c = vec4(0); }",
            "#version 300 es\nout highp vec4 c; void main() { c = vec4(1); }",
            "#version 120\nvoid main() { gl_FragColor = vec4(2); }",
            "#version 330\nout vec4 c; void main() { c = vec4(3); }");
    for (int i = 0; i < sources.size(); i++) {
      List<Shader> shaders = List.of(Shader.named("a.frag", sources.get(i)));
      step(i, ask().job(showing("").shaders(shaders).build()));

      assertThat(stream.pixel()[0]).isEqualTo(i);
    }
  }

  @Test
  void theClockTheDateAndTheMouseAdvanceAsOnShadertoy() {
    Job clock = showing("vec4(iTime, iFrame, gain, iTimeDelta)").build();
    StreamEvent later =
        stream
            .send(ask().job(clock).time(5.0).clockUniforms(List.of("gain")))
            .until(event -> event.time() != null && event.time() > 5);
    float time = later.time().floatValue();
    assertThat(stream.pixel()).startsWith(time, later.frame(), time);
    assertThat(stream.pixel()[3]).isPositive().isLessThanOrEqualTo(time - 4.999f);

    // The zone where it is about noon, so that the date cannot change meanwhile.
    int hours = 12 - LocalTime.now(ZoneOffset.UTC).getHour();
    step(1, ask().job(showing("iDate").build()).utcOffsetMinutes(60 * hours));
    LocalDate today = LocalDate.now(ZoneOffset.ofHours(hours));
    assertThat(stream.pixel())
        .startsWith(today.getYear(), today.getMonthValue() - 1, today.getDayOfMonth());
    assertThat(stream.pixel()[3]).isCloseTo(12.5f * 3600, within(2000f));

    step(2, ask().job(showing("iMouse").build()).mouse(new StreamMouse(1, 2, true)));
    assertThat(stream.pixel()).containsExactly(1, 2, 1, 2);
    step(3, ask().mouse(new StreamMouse(3, 3, true)));
    assertThat(stream.pixel()).containsExactly(3, 3, 1, -2);
    stream.send(ask().mouse(new StreamMouse(3, 1, false)));
    step(4, ask().mouse(new StreamMouse(0, 0, false)));
    assertThat(stream.pixel()).containsExactly(3, 1, -1, -2);
  }

  @Test
  void aClientThatShowsNothingGetsTwoFramesAndThenOnlyTheNewest() {
    stream.send(ask().job(summing("1.0").build()).advance(50));
    assertThat(stream.next().event()).isEqualTo(StreamEventKind.LOADED);
    StreamEvent second = List.of(stream.next(), stream.next()).get(1);
    // The verdict on a job is never held back, so it shows that no third frame came before it.
    stream.send(ask().job(summing("1.0").build()));
    assertThat(stream.next().event()).isEqualTo(StreamEventKind.LOADED);

    stream.send(ask().seen(second.serial()));
    int[] accountedFor = {second.frame() + 1};
    stream.until(event -> (accountedFor[0] += 1 + event.dropped()) == 50 && event.frame() == 49);
    assertThat(stream.pixel()[0]).isEqualTo(50);
  }

  @Test
  void twoStreamsOfOneJobDoNotSeeEachOthersPasses() {
    Job job = summing("1.0").build();
    stream.send(ask().job(job).advance(5)).frame(4);
    try (StreamClient other = new StreamClient(TestServer.shared())) {
      other.send(ask().job(job).advance(1)).frame(0);
      assertThat(other.pixel()[0]).isEqualTo(1);
    }
    stream.send(ask().advance(1)).frame(5);
    assertThat(stream.pixel()[0]).isEqualTo(6);
  }

  @Test
  void aBadMessageIsRefusedByNameAndTheStreamGoesOn() {
    Map<String, String> pointers =
        Map.of(
            "{\"advance\": 0}", "/advance",
            "{\"frameRate\": 100000}", "/frameRate",
            "{\"utcOffsetMinutes\": -2147483648}", "/utcOffsetMinutes",
            "{\"mouse\": {\"x\": 1e300, \"y\": 0, \"down\": true}}", "/mouse",
            "{\"plying\": true}", "/plying",
            "{\"restart\": true}", "/restart",
            "{\"job\": {\"shaders\": []}}", "/job/shaders");
    pointers.forEach(
        (json, pointer) ->
            assertThat(stream.send(json).next().problem().pointer()).as(json).isEqualTo(pointer));
    assertThat(
            stream.send(ask().job(showing("p.xyxy").driver("reference").build())).next().problem())
        .satisfies(problem -> assertThat(problem.code()).isEqualTo("not-streamable"));
    stream.send(ask().job(showing("p.xyxy").precision(Precision.MINIMUM).build()));
    assertThat(stream.next().problem().code()).isEqualTo("not-streamable");
    assertThat(
            stream
                .send(ask().job(showing("p.xyxy").width(4096).height(4096).build()))
                .next()
                .problem())
        .satisfies(problem -> assertThat(problem.detail()).contains("maxStreamFrameBytes"));

    stream.send(ask().job(summing("gain + 1.0").build()).advance(1)).frame(0);
    StreamEvent misfit = step(1, ask().uniforms(Map.of("gain", Value.numbers(1, 2))));
    assertThat(misfit.answer().errors().get(0).message()).contains("gain");
    step(2, ask());
    assertThat(stream.pixel()[0]).isEqualTo(2);
  }

  private StreamEvent step(long id, StreamRequestBuilder request) {
    return stream
        .send(request.id(id).advance(1))
        .until(
            event -> event.event() == StreamEventKind.FRAME && Long.valueOf(id).equals(event.id()));
  }
}
