package org.soilbench.analysis.flownet;

import java.util.Arrays;
import java.util.function.DoubleConsumer;

/**
 * Nodes joined by conductances, some of which also lead to fixed heads. It is solved directly, by taking the nodes out
 * one by one (the star-mesh transformation). That is sparse Cholesky factorisation with each pivot found as a sum, so
 * nothing is ever subtracted and no contrast of permeability or of cell size costs accuracy.
 */
final class Network {
    private static final int NONE = -1;
    private static final int NODES_PER_REPORT = 1024;

    /** For each node, the later nodes that it is joined to, and by what conductance. */
    private final int[][] neighbours;

    private final double[][] links;
    /** For each node, its conductance to fixed heads, and that times those heads. */
    private final double[] leak;

    private final double[] supply;
    private final double[] total;

    /** For each node that is out, which of its links leads to the next node to be taken out. */
    private final int[] cursor;
    /** Linked lists of the nodes that are out, by the node that their cursor is on. */
    private final int[] firstWaiting;

    private final int[] nextWaiting;
    private final double[] gathered;
    private final int[] pattern;
    private final int[] lastSeenBy;

    /** The nodes are taken out in the order of their numbers, which decides the work. */
    Network(int nodes) {
        neighbours = new int[nodes][0];
        links = new double[nodes][0];
        leak = new double[nodes];
        supply = new double[nodes];
        total = new double[nodes];
        cursor = new int[nodes];
        firstWaiting = new int[nodes];
        nextWaiting = new int[nodes];
        gathered = new double[nodes];
        pattern = new int[nodes];
        lastSeenBy = new int[nodes];
        Arrays.fill(firstWaiting, NONE);
        Arrays.fill(lastSeenBy, NONE);
    }

    void join(int one, int other, double conductance) {
        int earlier = Math.min(one, other);
        int count = neighbours[earlier].length;
        neighbours[earlier] = Arrays.copyOf(neighbours[earlier], count + 1);
        links[earlier] = Arrays.copyOf(links[earlier], count + 1);
        neighbours[earlier][count] = Math.max(one, other);
        links[earlier][count] = conductance;
    }

    void joinToHead(int node, double conductance, double head) {
        leak[node] += conductance;
        supply[node] += conductance * head;
    }

    /** The head at each node. A network can be solved once. */
    double[] solve(DoubleConsumer progress) {
        for (int node = 0; node < total.length; node++) {
            if (node % NODES_PER_REPORT == 0) {
                progress.accept((double) node / total.length);
            }
            takeOut(node);
        }
        double[] heads = new double[total.length];
        for (int node = total.length - 1; node >= 0; node--) {
            double inflow = supply[node];
            for (int k = 0; k < links[node].length; k++) {
                inflow += links[node][k] * heads[neighbours[node][k]];
            }
            heads[node] = inflow / total[node];
        }
        return heads;
    }

    private void takeOut(int node) {
        int count = addToPattern(node, neighbours[node], 0, 0);
        for (int k = 0; k < links[node].length; k++) {
            gathered[neighbours[node][k]] += links[node][k];
        }
        for (int earlier = firstWaiting[node]; earlier != NONE; ) {
            int following = nextWaiting[earlier];
            if (cursor[earlier] == 0) {
                // The neighbours of the others have already come through one of these.
                count = addToPattern(node, neighbours[earlier], 1, count);
            }
            inherit(node, earlier);
            earlier = following;
        }
        neighbours[node] = Arrays.copyOf(pattern, count);
        Arrays.sort(neighbours[node]);
        links[node] = new double[count];
        total[node] = leak[node];
        for (int k = 0; k < count; k++) {
            links[node][k] = gathered[neighbours[node][k]];
            gathered[neighbours[node][k]] = 0;
            total[node] += links[node][k];
        }
        await(node);
    }

    private int addToPattern(int node, int[] others, int from, int count) {
        int added = count;
        for (int k = from; k < others.length; k++) {
            if (lastSeenBy[others[k]] != node) {
                lastSeenBy[others[k]] = node;
                pattern[added++] = others[k];
            }
        }
        return added;
    }

    /** Gives a node its share of the links of a neighbour that is out. */
    private void inherit(int node, int earlier) {
        int[] others = neighbours[earlier];
        double[] conductances = links[earlier];
        double share = conductances[cursor[earlier]++] / total[earlier];
        leak[node] += share * leak[earlier];
        supply[node] += share * supply[earlier];
        for (int k = cursor[earlier]; k < others.length; k++) {
            gathered[others[k]] += share * conductances[k];
        }
        await(earlier);
    }

    private void await(int node) {
        if (cursor[node] < neighbours[node].length) {
            int next = neighbours[node][cursor[node]];
            nextWaiting[node] = firstWaiting[next];
            firstWaiting[next] = node;
        }
    }
}
