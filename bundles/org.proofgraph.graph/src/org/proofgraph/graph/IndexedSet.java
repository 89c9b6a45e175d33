package org.proofgraph.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A collection that adds and removes in constant time. Its order is deterministic, but removal disturbs it. */
final class IndexedSet<T extends IndexedSet.Member> {
    private final List<T> members = new ArrayList<>();

    /** Something that knows its place in the one bag that holds it. */
    abstract static class Member {
        private int place = -1;

        final int place() {
            return place;
        }

        final boolean isHeld() {
            return place >= 0;
        }
    }

    void add(T member) {
        moveTo(member, members.size());
        members.add(member);
    }

    void remove(T member) {
        int place = ((Member) member).place;
        T last = members.get(members.size() - 1);
        members.set(place, last);
        moveTo(last, place);
        members.remove(members.size() - 1);
        moveTo(member, -1);
    }

    List<T> view() {
        return Collections.unmodifiableList(members);
    }

    private static void moveTo(Member member, int place) {
        member.place = place;
    }
}
