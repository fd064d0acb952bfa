package org.soilbench.analysis.flownet;

/**
 * Numbers the soil cells by nested dissection (George 1973): two halves, and then the line between them. The solver's
 * memory then grows as n log n.
 */
final class Dissection {
    private final Grid grid;
    private final int[][] numbers;
    private int count;

    Dissection(Grid grid) {
        this.grid = grid;
        numbers = new int[grid.x.cells()][grid.z.cells()];
        number(0, grid.x.cells(), 0, grid.z.cells());
    }

    private void number(int left, int right, int bottom, int top) {
        if (left >= right || bottom >= top) {
            return;
        }
        if (right - left >= top - bottom) {
            int column = (left + right) / 2;
            number(left, column, bottom, top);
            number(column + 1, right, bottom, top);
            for (int j = bottom; j < top; j++) {
                number(column, j);
            }
        } else {
            int row = (bottom + top) / 2;
            number(left, right, bottom, row);
            number(left, right, row + 1, top);
            for (int i = left; i < right; i++) {
                number(i, row);
            }
        }
    }

    private void number(int i, int j) {
        if (j < grid.height(i)) {
            numbers[i][j] = count++;
        }
    }

    int of(int i, int j) {
        return numbers[i][j];
    }

    int count() {
        return count;
    }
}
