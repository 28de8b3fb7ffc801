# shellcheck shell=bash
# Made-up networks for the scripts that measure. Each function prints a file.

# Seven sites in ten stand in towns, one for each 400 sites. Each needs 1 to 3 channels.
sites() {
  awk -v count="$1" '
    function gauss() { return sqrt(-2 * log(1 - rand())) * cos(6.283185307 * rand()) }
    BEGIN {
      srand(1); side = 1000 * sqrt(count); towns = count / 400
      for (k = 0; k < towns; k++) { x[k] = side * rand(); y[k] = side * rand(); width[k] = 1000 + 5000 * rand() }
      print "id,x_m,y_m,demand"
      for (site = 0; site < count; site++) {
        k = int(towns * rand()); east = side * rand(); north = side * rand()
        if (rand() < 0.7) { east = x[k] + width[k] * gauss(); north = y[k] + width[k] * gauss() }
        printf "s%d,%.1f,%.1f,%d\n", site, east, north, 1 + int(3 * rand() ^ 2)
      }
    }'
}

# Masts with three sectors each. Seven in ten stand in towns, where they are ten times as close.
sectors() {
  awk -v masts="$(($1 / 3))" 'BEGIN {
    srand(1)
    side = 1500 * sqrt(masts)
    print "id,x_m,y_m,azimuth"
    for (mast = 0; mast < masts; mast++) {
      if (mast % 300 == 0) { townX = side * rand(); townY = side * rand() }
      inTown = mast % 10 < 7
      x = inTown ? townX + 4000 * (rand() + rand() - 1) : side * rand()
      y = inTown ? townY + 4000 * (rand() + rand() - 1) : side * rand()
      for (sector = 0; sector < 3; sector++)
        printf "m%d-%d,%.0f,%.0f,%d\n", mast, sector, x, y, 120 * sector + 10 * int(7 * rand())
    }
  }'
}

# Links placed as in the instance library: their number, and a seed.
links() {
  awk -v count="$1" -v seed="$2" 'BEGIN {
    srand(seed)
    side = 150 * sqrt(count)
    print "tx_x,tx_y,rx_x,rx_y"
    for (link = 0; link < count; link++) {
      x = side * rand(); y = side * rand(); span = 20 + 100 * rand(); turn = 6.2831853 * rand()
      printf "%.0f,%.0f,%.0f,%.0f\n", x, y, x + span * sin(turn), y + span * cos(turn)
    }
  }'
}

# A random graph: its vertices and its edges.
graph() {
  awk -v vertices="$1" -v edges="$2" 'BEGIN {
    srand(1)
    print "p edge", vertices, edges
    for (edge = 0; edge < edges; edge++) print "e", 1 + int(vertices * rand()), 1 + int(vertices * rand())
  }'
}
