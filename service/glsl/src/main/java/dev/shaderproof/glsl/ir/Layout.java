package dev.shaderproof.glsl.ir;

import dev.shaderproof.glsl.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The layout qualifiers in force on something, with their values worked out. */
public record Layout(List<Entry> entries) {
  public static final Layout EMPTY = new Layout(List.of());

  /** The value of an identifier that was not given. */
  public static final int ABSENT = -1;

  /** One identifier; its value is 0 if it takes none. */
  public record Entry(LayoutId id, int value, Span span) {
    @Override
    public String toString() {
      return id.group() == LayoutId.Group.NUMBER ? id + " = " + value : id.toString();
    }
  }

  public @Nullable Entry find(LayoutId id) {
    for (int i = 0; i < entries.size(); i++) {
      if (entries.get(i).id() == id) {
        return entries.get(i);
      }
    }
    return null;
  }

  /** The group's identifier, such as the packing or the primitive, if one was given. */
  public @Nullable Entry find(LayoutId.Group group) {
    for (int i = 0; i < entries.size(); i++) {
      if (entries.get(i).id().group() == group) {
        return entries.get(i);
      }
    }
    return null;
  }

  public boolean has(LayoutId id) {
    return find(id) != null;
  }

  /** The identifier's value, or {@link #ABSENT}. */
  public int value(LayoutId id) {
    Entry entry = find(id);
    return entry == null ? ABSENT : entry.value();
  }

  /** Like {@link #find(LayoutId.Group)}, without the place. */
  public @Nullable LayoutId choice(LayoutId.Group group) {
    Entry entry = find(group);
    return entry == null ? null : entry.id();
  }

  /** This layout, with a later entry overriding whatever it displaces. */
  public Layout with(Entry later) {
    List<Entry> merged = new ArrayList<>(entries.size() + 1);
    for (Entry entry : entries) {
      if (!later.id().displaces(entry.id())) {
        merged.add(entry);
      }
    }
    merged.add(later);
    return new Layout(merged);
  }

  public Layout with(Layout later) {
    if (entries.isEmpty()) {
      return later;
    }
    Layout merged = this;
    for (Entry entry : later.entries) {
      merged = merged.with(entry);
    }
    return merged;
  }
}
