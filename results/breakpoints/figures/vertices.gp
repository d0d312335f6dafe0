# Run gnuplot on this file, in this folder.
set encoding utf8
set datafile separator ','
data = 'vertices.csv'
pick(panel, series, y) = column(1) == panel && column(2) == series ? y : NaN
set terminal svg size 560,694 font 'sans-serif,12' background rgb 'white'
set output 'vertices.svg'
set label 1 "Curves with exponentially many pieces" noenhanced at screen 0.5,0.9769 center font ',14'
set multiplot
unset key; set border 3 lc rgb '#444444'
set xtics out nomirror scale 0.6,0.3 offset 0,0.3
set ytics out nomirror scale 0.6,0.3 offset 0.5,0
set grid lc rgb '#dddddd' lt 1 lw 0.5

set lmargin at screen 0.1357; set rmargin at screen 0.9607
set bmargin at screen 0.5793; set tmargin at screen 0.8963
set label 2 "Minimum cuts: counter" noenhanced at screen 0.1357,0.9323 left font ',12.0'
set label 3 "nodes n" noenhanced at graph 0.5, screen 0.5245 center font ',12.0'
set label 4 "vertices" noenhanced at screen 0.0196, graph 0.5 center rotate by 90 font ',12.0'
set label 5 '6 instances' at graph 1, screen 0.9078 right font ',10' tc rgb '#555555'
unset logscale x; set xrange [5.57584:27.9779]; set logscale x
set xtics (6, 10, 14, 18, 26)
unset logscale y; set yrange [2.10096:9746]; set logscale y
set ytics ('10' 10, '100' 100, '1000' 1000, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1)
plot NaN, \
  data skip 1 using 3:(pick(1, 2, $4)) with lines lc rgb '#bbbbbb' lw 4 dt solid, \
  data skip 1 using 3:(pick(1, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(1, 1, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7
unset arrow
unset label

set lmargin at screen 0.1357; set rmargin at screen 0.9607
set bmargin at screen 0.1239; set tmargin at screen 0.4409
set label 2 "Least costs: zadeh" noenhanced at screen 0.1357,0.4769 left font ',12.0'
set label 3 "nodes n" noenhanced at graph 0.5, screen 0.0692 center font ',12.0'
set label 4 "vertices" noenhanced at screen 0.0196, graph 0.5 center rotate by 90 font ',12.0'
set label 5 '6 instances' at graph 1, screen 0.4524 right font ',10' tc rgb '#555555'
unset logscale x; set xrange [5.57584:27.9779]; set logscale x
set xtics (6, 10, 14, 18, 26)
unset logscale y; set yrange [2.1435:7645.44]; set logscale y
set ytics ('10' 10, '100' 100, '1000' 1000, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1)
plot NaN, \
  data skip 1 using 3:(pick(2, 2, $4)) with lines lc rgb '#bbbbbb' lw 4 dt solid, \
  data skip 1 using 3:(pick(2, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(2, 1, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7
unset arrow
unset label

unset logscale; unset tics; unset border
set xrange [0:1]; set yrange [0:1]
set key at screen 0.2482,0.0403 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7 title "paraflow" noenhanced
set key at screen 0.5000,0.0403 left top Left reverse samplen 4 font ',12.0'
plot NaN with lines lc rgb '#bbbbbb' lw 4 dt solid title "2^(n/2 - 1)" noenhanced
unset multiplot
unset output

set terminal pdfcairo size 3.40in,3.18in font 'sans-serif,12'
set output 'vertices.pdf'
set multiplot
unset key; set border 3 lc rgb '#444444'
set xtics out nomirror scale 0.6,0.3 offset 0,0.3
set ytics out nomirror scale 0.6,0.3 offset 0.5,0
set grid lc rgb '#dddddd' lt 1 lw 0.5

set lmargin at screen 0.2235; set rmargin at screen 0.9353
set bmargin at screen 0.2704; set tmargin at screen 0.8679
set label 2 "Minimum cuts: counter" noenhanced at screen 0.0235,0.9465 left font ',12.0'
set label 3 "nodes n" noenhanced at graph 0.5, screen 0.1509 center font ',12.0'
set label 4 "vertices" noenhanced at screen 0.0324, graph 0.5 center rotate by 90 font ',12.0'
set label 5 '6 instances' at graph 1, screen 0.8931 right font ',10' tc rgb '#555555'
unset logscale x; set xrange [5.57584:27.9779]; set logscale x
set xtics (6, 10, 14, 18, 26)
unset logscale y; set yrange [2.10096:9746]; set logscale y
set ytics ('10' 10, '100' 100, '1000' 1000, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1)
plot NaN, \
  data skip 1 using 3:(pick(1, 2, $4)) with lines lc rgb '#bbbbbb' lw 4 dt solid, \
  data skip 1 using 3:(pick(1, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(1, 1, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7
unset arrow
unset label

unset logscale; unset tics; unset border
set xrange [0:1]; set yrange [0:1]
set key at screen 0.0853,0.0881 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7 title "paraflow" noenhanced
set key at screen 0.5000,0.0881 left top Left reverse samplen 4 font ',12.0'
plot NaN with lines lc rgb '#bbbbbb' lw 4 dt solid title "2^(n/2 - 1)" noenhanced
unset multiplot
set multiplot
unset key; set border 3 lc rgb '#444444'
set xtics out nomirror scale 0.6,0.3 offset 0,0.3
set ytics out nomirror scale 0.6,0.3 offset 0.5,0
set grid lc rgb '#dddddd' lt 1 lw 0.5

set lmargin at screen 0.2235; set rmargin at screen 0.9353
set bmargin at screen 0.2704; set tmargin at screen 0.8679
set label 2 "Least costs: zadeh" noenhanced at screen 0.0235,0.9465 left font ',12.0'
set label 3 "nodes n" noenhanced at graph 0.5, screen 0.1509 center font ',12.0'
set label 4 "vertices" noenhanced at screen 0.0324, graph 0.5 center rotate by 90 font ',12.0'
set label 5 '6 instances' at graph 1, screen 0.8931 right font ',10' tc rgb '#555555'
unset logscale x; set xrange [5.57584:27.9779]; set logscale x
set xtics (6, 10, 14, 18, 26)
unset logscale y; set yrange [2.1435:7645.44]; set logscale y
set ytics ('10' 10, '100' 100, '1000' 1000, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1)
plot NaN, \
  data skip 1 using 3:(pick(2, 2, $4)) with lines lc rgb '#bbbbbb' lw 4 dt solid, \
  data skip 1 using 3:(pick(2, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(2, 1, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7
unset arrow
unset label

unset logscale; unset tics; unset border
set xrange [0:1]; set yrange [0:1]
set key at screen 0.0853,0.0881 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7 title "paraflow" noenhanced
set key at screen 0.5000,0.0881 left top Left reverse samplen 4 font ',12.0'
plot NaN with lines lc rgb '#bbbbbb' lw 4 dt solid title "2^(n/2 - 1)" noenhanced
unset multiplot
unset output
