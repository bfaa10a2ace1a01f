package dev.shaderproof.http;

import dev.shaderproof.engine.Readiness;
import dev.shaderproof.engine.config.Limits;
import dev.shaderproof.http.access.AccessRules;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** How a {@link ShaderServer} is set up. Not a record, whose text would show the token. */
public final class ServerConfig {
  /** Requests a second for each client, off loopback, unless set otherwise. */
  public static final int DEFAULT_RATE_LIMIT = 100;

  final String host;
  final int port;
  final @Nullable String token;
  final boolean anonymous;
  final List<String> allowedOrigins;
  final List<String> allowedHosts;
  final List<String> trustedProxies;
  final @Nullable Integer rateLimit;
  final boolean accessLog;
  final Duration busyWait;
  final Limits limits;
  final Supplier<Readiness> readiness;
  final ServerMetrics metrics;

  private ServerConfig(Builder builder) {
    host = builder.host;
    port = builder.port;
    token = builder.token;
    anonymous = builder.anonymous;
    allowedOrigins = builder.allowedOrigins;
    allowedHosts = builder.allowedHosts;
    trustedProxies = builder.trustedProxies;
    rateLimit = builder.rateLimit;
    accessLog = builder.accessLog;
    busyWait = builder.busyWait;
    limits = builder.limits;
    readiness = builder.readiness;
    metrics = builder.metrics == null ? new ServerMetrics() : builder.metrics;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** Requests a second for each client, or 0 for no limit. */
  int rateLimit(boolean loopback) {
    return Objects.requireNonNullElse(rateLimit, loopback ? 0 : DEFAULT_RATE_LIMIT);
  }

  AccessRules accessRules(boolean loopback) {
    return new AccessRules(host, loopback, token, anonymous, allowedHosts, allowedOrigins);
  }

  /** Every setting is optional. A bad one is an {@link IllegalArgumentException} for the user. */
  public static final class Builder {
    private String host = "127.0.0.1";
    private int port = 8080;
    private @Nullable String token;
    private boolean anonymous;
    private List<String> allowedOrigins = List.of();
    private List<String> allowedHosts = List.of();
    private List<String> trustedProxies = List.of();
    private @Nullable Integer rateLimit;
    private boolean accessLog;
    private Duration busyWait = Duration.ZERO;
    private Limits limits = Limits.DEFAULT;
    private Supplier<Readiness> readiness = () -> new Readiness(true, "serving");
    private @Nullable ServerMetrics metrics;

    private Builder() {}

    public Builder host(String host) {
      this.host = host;
      return this;
    }

    /** Zero takes any free port. */
    public Builder port(int port) {
      if (port < 0 || port > 65_535) {
        throw new IllegalArgumentException("the port must be from 0 to 65535, not " + port);
      }
      this.port = port;
      return this;
    }

    /** The bearer token that callers must send. Null or blank is none. */
    public Builder token(@Nullable String token) {
      String stripped = token == null ? "" : token.strip();
      if (!stripped.chars().allMatch(c -> c >= ' ' && c <= '~')) {
        throw new IllegalArgumentException("the token must be printable ASCII");
      }
      this.token = stripped.isEmpty() ? null : stripped;
      return this;
    }

    /** Allows serving off loopback with no token. A token that is set is still required. */
    public Builder anonymous(boolean anonymous) {
      this.anonymous = anonymous;
      return this;
    }

    /** Sites whose pages may call this server, such as {@code https://example.org}, or "*". */
    public Builder allowedOrigins(List<String> origins) {
      this.allowedOrigins = List.copyOf(origins);
      return this;
    }

    /** Names that a Host header may hold, besides the loopback ones. */
    public Builder allowedHosts(List<String> hosts) {
      this.allowedHosts = List.copyOf(hosts);
      return this;
    }

    /** Addresses or CIDR ranges whose X-Forwarded-For header is believed. */
    public Builder trustedProxies(List<String> proxies) {
      this.trustedProxies = List.copyOf(proxies);
      return this;
    }

    /** Requests a second for each client. Zero is no limit; null is a limit only off loopback. */
    public Builder rateLimit(@Nullable Integer perSecond) {
      if (perSecond != null && perSecond < 0) {
        throw new IllegalArgumentException("the rate limit must be 0 or more, not " + perSecond);
      }
      this.rateLimit = perSecond;
      return this;
    }

    /** Logs one line for each request. */
    public Builder accessLog(boolean accessLog) {
      this.accessLog = accessLog;
      return this;
    }

    /** Keeps cores awake this long at a time, for a client that redraws at least this often. */
    public Builder busyWait(Duration busyWait) {
      this.busyWait = busyWait;
      return this;
    }

    public Builder limits(Limits limits) {
      this.limits = limits;
      return this;
    }

    /** What /readyz asks. */
    public Builder readiness(Supplier<Readiness> readiness) {
      this.readiness = readiness;
      return this;
    }

    /** The metrics that the engine was given as its listener. */
    public Builder metrics(ServerMetrics metrics) {
      this.metrics = metrics;
      return this;
    }

    public ServerConfig build() {
      return new ServerConfig(this);
    }
  }
}
