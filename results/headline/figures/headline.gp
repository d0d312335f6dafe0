# Run gnuplot on this file, in this folder.
set encoding utf8
set datafile separator ','
data = 'headline.csv'
pick(panel, series, y) = column(1) == panel && column(2) == series ? y : NaN
set terminal svg size 1104,714 font 'sans-serif,12' background rgb 'white'
set output 'headline.svg'
set label 1 "The exact minimax of two costs on 32 nodes and 128 arcs, every search on the flow solver 'rounding'" noenhanced at screen 0.5,0.9776 center font ',14'
set multiplot
unset key; set border 3 lc rgb '#444444'
set xtics out nomirror scale 0.6,0.3 offset 0,0.3
set ytics out nomirror scale 0.6,0.3 offset 0.5,0
set grid lc rgb '#dddddd' lt 1 lw 0.5

set lmargin at screen 0.0688; set rmargin at screen 0.3134
set bmargin at screen 0.5910; set tmargin at screen 0.8992
set label 2 "Random costs" noenhanced at screen 0.0688,0.9342 left font ',12.0'
set label 3 "log₂ M" noenhanced at graph 0.5, screen 0.5378 center font ',12.0'
set label 4 "flow solves" noenhanced at screen 0.0100, graph 0.5 center rotate by 90 font ',12.0'
set label 5 '49 instances' at graph 1, screen 0.9104 right font ',10' tc rgb '#555555'
unset logscale x; set xrange [24.2573:616.393]; set logscale x
set xtics ('3×10^{1}' 30, '10^{2}' 100, '3×10^{2}' 300, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '' 200 1, '' 400 1, '' 500 1, '' 600 1)
unset logscale y; set yrange [4.29325:2608.75]; set logscale y
set ytics ('10^{1}' 10, '10^{2}' 100, '10^{3}' 1000, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '' 2000 1)
plot NaN, \
  data skip 1 using 3:(pick(1, 6, $4)) with lines lc rgb '#bbbbbb' lw 4 dt solid, \
  data skip 1 using 3:(pick(1, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#0072B2' lw 0.8, \
  data skip 1 using 3:(pick(1, 1, $4)) with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(1, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#D55E00' lw 0.8, \
  data skip 1 using 3:(pick(1, 2, $4)) with linespoints lc rgb '#D55E00' pt 5 dt (8,4) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(1, 3, $5)):(0):($6 - $5) with vectors nohead lc rgb '#E69F00' lw 0.8, \
  data skip 1 using 3:(pick(1, 3, $4)) with linespoints lc rgb '#E69F00' pt 9 dt (8,3,1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(1, 4, $5)):(0):($6 - $5) with vectors nohead lc rgb '#000000' lw 0.8, \
  data skip 1 using 3:(pick(1, 4, $4)) with linespoints lc rgb '#000000' pt 7 dt (2,2) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(1, 5, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(1, 5, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7
unset arrow
unset label

set lmargin at screen 0.4022; set rmargin at screen 0.6467
set bmargin at screen 0.5910; set tmargin at screen 0.8992
set label 3 "log₂ M" noenhanced at graph 0.5, screen 0.5378 center font ',12.0'
set label 4 "arithmetic operations" noenhanced at screen 0.3433, graph 0.5 center rotate by 90 font ',12.0'
set label 5 '49 instances' at graph 1, screen 0.9104 right font ',10' tc rgb '#555555'
unset logscale x; set xrange [24.2573:616.393]; set logscale x
set xtics ('3×10^{1}' 30, '10^{2}' 100, '3×10^{2}' 300, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '' 200 1, '' 400 1, '' 500 1, '' 600 1)
unset logscale y; set yrange [94416.8:7.57176e+07]; set logscale y
set ytics ('10^{5}' 100000, '10^{6}' 1e+06, '10^{7}' 1e+07, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '' 2e+06 1, '' 3e+06 1, '' 4e+06 1, '' 5e+06 1, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1, '' 2e+07 1, '' 3e+07 1, '' 4e+07 1, '' 5e+07 1, '' 6e+07 1, '' 7e+07 1)
plot NaN, \
  data skip 1 using 3:(pick(2, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#0072B2' lw 0.8, \
  data skip 1 using 3:(pick(2, 1, $4)) with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(2, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#D55E00' lw 0.8, \
  data skip 1 using 3:(pick(2, 2, $4)) with linespoints lc rgb '#D55E00' pt 5 dt (8,4) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(2, 3, $5)):(0):($6 - $5) with vectors nohead lc rgb '#E69F00' lw 0.8, \
  data skip 1 using 3:(pick(2, 3, $4)) with linespoints lc rgb '#E69F00' pt 9 dt (8,3,1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(2, 4, $5)):(0):($6 - $5) with vectors nohead lc rgb '#000000' lw 0.8, \
  data skip 1 using 3:(pick(2, 4, $4)) with linespoints lc rgb '#000000' pt 7 dt (2,2) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(2, 5, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(2, 5, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7
unset arrow
unset label

set lmargin at screen 0.7355; set rmargin at screen 0.9801
set bmargin at screen 0.5910; set tmargin at screen 0.8992
set label 3 "log₂ M" noenhanced at graph 0.5, screen 0.5378 center font ',12.0'
set label 4 "seconds" noenhanced at screen 0.6766, graph 0.5 center rotate by 90 font ',12.0'
set label 5 '49 instances' at graph 1, screen 0.9104 right font ',10' tc rgb '#555555'
unset logscale x; set xrange [24.2573:616.393]; set logscale x
set xtics ('3×10^{1}' 30, '10^{2}' 100, '3×10^{2}' 300, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '' 200 1, '' 400 1, '' 500 1, '' 600 1)
unset logscale y; set yrange [0.000823242:4.00299]; set logscale y
set ytics ('10^{-3}' 0.001, '10^{-2}' 0.01, '10^{-1}' 0.1, '10^{0}' 1, '' 0.0009 1, '' 0.002 1, '' 0.003 1, '' 0.004 1, '' 0.005 1, '' 0.006 1, '' 0.007 1, '' 0.008 1, '' 0.009 1, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '' 2 1, '' 3 1, '' 4 1)
plot NaN, \
  data skip 1 using 3:(pick(3, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#0072B2' lw 0.8, \
  data skip 1 using 3:(pick(3, 1, $4)) with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(3, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#D55E00' lw 0.8, \
  data skip 1 using 3:(pick(3, 2, $4)) with linespoints lc rgb '#D55E00' pt 5 dt (8,4) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(3, 3, $5)):(0):($6 - $5) with vectors nohead lc rgb '#E69F00' lw 0.8, \
  data skip 1 using 3:(pick(3, 3, $4)) with linespoints lc rgb '#E69F00' pt 9 dt (8,3,1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(3, 4, $5)):(0):($6 - $5) with vectors nohead lc rgb '#000000' lw 0.8, \
  data skip 1 using 3:(pick(3, 4, $4)) with linespoints lc rgb '#000000' pt 7 dt (2,2) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(3, 5, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(3, 5, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7
unset arrow
unset label

set lmargin at screen 0.0688; set rmargin at screen 0.3134
set bmargin at screen 0.1485; set tmargin at screen 0.4566
set label 2 "Crowded costs, whose joint points lie close together" noenhanced at screen 0.0688,0.4916 left font ',12.0'
set label 3 "log₂ M" noenhanced at graph 0.5, screen 0.0952 center font ',12.0'
set label 4 "flow solves" noenhanced at screen 0.0100, graph 0.5 center rotate by 90 font ',12.0'
set label 5 '49 instances' at graph 1, screen 0.4678 right font ',10' tc rgb '#555555'
unset logscale x; set xrange [29.6154:617.537]; set logscale x
set xtics ('3×10^{1}' 30, '10^{2}' 100, '3×10^{2}' 300, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '' 200 1, '' 400 1, '' 500 1, '' 600 1)
unset logscale y; set yrange [4.96089:2609.21]; set logscale y
set ytics ('10^{1}' 10, '10^{2}' 100, '10^{3}' 1000, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '' 2000 1)
plot NaN, \
  data skip 1 using 3:(pick(4, 6, $4)) with lines lc rgb '#bbbbbb' lw 4 dt solid, \
  data skip 1 using 3:(pick(4, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#0072B2' lw 0.8, \
  data skip 1 using 3:(pick(4, 1, $4)) with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(4, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#D55E00' lw 0.8, \
  data skip 1 using 3:(pick(4, 2, $4)) with linespoints lc rgb '#D55E00' pt 5 dt (8,4) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(4, 3, $5)):(0):($6 - $5) with vectors nohead lc rgb '#E69F00' lw 0.8, \
  data skip 1 using 3:(pick(4, 3, $4)) with linespoints lc rgb '#E69F00' pt 9 dt (8,3,1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(4, 4, $5)):(0):($6 - $5) with vectors nohead lc rgb '#000000' lw 0.8, \
  data skip 1 using 3:(pick(4, 4, $4)) with linespoints lc rgb '#000000' pt 7 dt (2,2) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(4, 5, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(4, 5, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7
unset arrow
unset label

set lmargin at screen 0.4022; set rmargin at screen 0.6467
set bmargin at screen 0.1485; set tmargin at screen 0.4566
set label 3 "log₂ M" noenhanced at graph 0.5, screen 0.0952 center font ',12.0'
set label 4 "arithmetic operations" noenhanced at screen 0.3433, graph 0.5 center rotate by 90 font ',12.0'
set label 5 '49 instances' at graph 1, screen 0.4678 right font ',10' tc rgb '#555555'
unset logscale x; set xrange [29.6154:617.537]; set logscale x
set xtics ('3×10^{1}' 30, '10^{2}' 100, '3×10^{2}' 300, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '' 200 1, '' 400 1, '' 500 1, '' 600 1)
unset logscale y; set yrange [124020:7.13249e+07]; set logscale y
set ytics ('3×10^{5}' 300000, '10^{6}' 1e+06, '3×10^{6}' 3e+06, '10^{7}' 1e+07, '3×10^{7}' 3e+07, '' 200000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '' 2e+06 1, '' 4e+06 1, '' 5e+06 1, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1, '' 2e+07 1, '' 4e+07 1, '' 5e+07 1, '' 6e+07 1, '' 7e+07 1)
plot NaN, \
  data skip 1 using 3:(pick(5, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#0072B2' lw 0.8, \
  data skip 1 using 3:(pick(5, 1, $4)) with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(5, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#D55E00' lw 0.8, \
  data skip 1 using 3:(pick(5, 2, $4)) with linespoints lc rgb '#D55E00' pt 5 dt (8,4) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(5, 3, $5)):(0):($6 - $5) with vectors nohead lc rgb '#E69F00' lw 0.8, \
  data skip 1 using 3:(pick(5, 3, $4)) with linespoints lc rgb '#E69F00' pt 9 dt (8,3,1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(5, 4, $5)):(0):($6 - $5) with vectors nohead lc rgb '#000000' lw 0.8, \
  data skip 1 using 3:(pick(5, 4, $4)) with linespoints lc rgb '#000000' pt 7 dt (2,2) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(5, 5, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(5, 5, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7
unset arrow
unset label

set lmargin at screen 0.7355; set rmargin at screen 0.9801
set bmargin at screen 0.1485; set tmargin at screen 0.4566
set label 3 "log₂ M" noenhanced at graph 0.5, screen 0.0952 center font ',12.0'
set label 4 "seconds" noenhanced at screen 0.6766, graph 0.5 center rotate by 90 font ',12.0'
set label 5 '49 instances' at graph 1, screen 0.4678 right font ',10' tc rgb '#555555'
unset logscale x; set xrange [29.6154:617.537]; set logscale x
set xtics ('3×10^{1}' 30, '10^{2}' 100, '3×10^{2}' 300, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '' 200 1, '' 400 1, '' 500 1, '' 600 1)
unset logscale y; set yrange [0.00131218:2.2042]; set logscale y
set ytics ('10^{-2}' 0.01, '10^{-1}' 0.1, '10^{0}' 1, '' 0.002 1, '' 0.003 1, '' 0.004 1, '' 0.005 1, '' 0.006 1, '' 0.007 1, '' 0.008 1, '' 0.009 1, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '' 2 1)
plot NaN, \
  data skip 1 using 3:(pick(6, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#0072B2' lw 0.8, \
  data skip 1 using 3:(pick(6, 1, $4)) with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(6, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#D55E00' lw 0.8, \
  data skip 1 using 3:(pick(6, 2, $4)) with linespoints lc rgb '#D55E00' pt 5 dt (8,4) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(6, 3, $5)):(0):($6 - $5) with vectors nohead lc rgb '#E69F00' lw 0.8, \
  data skip 1 using 3:(pick(6, 3, $4)) with linespoints lc rgb '#E69F00' pt 9 dt (8,3,1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(6, 4, $5)):(0):($6 - $5) with vectors nohead lc rgb '#000000' lw 0.8, \
  data skip 1 using 3:(pick(6, 4, $4)) with linespoints lc rgb '#000000' pt 7 dt (2,2) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(6, 5, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(6, 5, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7
unset arrow
unset label

unset logscale; unset tics; unset border
set xrange [0:1]; set yrange [0:1]
set key at screen 0.0539,0.0672 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7 title "parametric" noenhanced
set key at screen 0.2323,0.0672 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#D55E00' pt 5 dt (8,4) lw 1.8 ps 0.7 title "bisection" noenhanced
set key at screen 0.4108,0.0672 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#E69F00' pt 9 dt (8,3,1,3) lw 1.8 ps 0.7 title "bisection-early" noenhanced
set key at screen 0.5892,0.0672 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#000000' pt 7 dt (2,2) lw 1.8 ps 0.7 title "bisection-galloping" noenhanced
set key at screen 0.7677,0.0672 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7 title "newton" noenhanced
set key at screen 0.0539,0.0392 left top Left reverse samplen 4 font ',12.0'
plot NaN with lines lc rgb '#bbbbbb' lw 4 dt solid title "3 log₂ M" noenhanced
unset multiplot
unset output

set terminal pdfcairo size 3.40in,4.18in font 'sans-serif,12'
set output 'headline.pdf'
set multiplot
unset key; set border 3 lc rgb '#444444'
set xtics out nomirror scale 0.6,0.3 offset 0,0.3
set ytics out nomirror scale 0.6,0.3 offset 0.5,0
set grid lc rgb '#dddddd' lt 1 lw 0.5

set lmargin at screen 0.2235; set rmargin at screen 0.9353
set bmargin at screen 0.4450; set tmargin at screen 0.8995
set label 2 "Random costs" noenhanced at screen 0.0235,0.9593 left font ',12.0'
set label 3 "log₂ M" noenhanced at graph 0.5, screen 0.3541 center font ',12.0'
set label 4 "flow solves" noenhanced at screen 0.0324, graph 0.5 center rotate by 90 font ',12.0'
set label 5 '49 instances' at graph 1, screen 0.9187 right font ',10' tc rgb '#555555'
unset logscale x; set xrange [24.2573:616.393]; set logscale x
set xtics ('3×10^{1}' 30, '10^{2}' 100, '3×10^{2}' 300, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '' 200 1, '' 400 1, '' 500 1, '' 600 1)
unset logscale y; set yrange [4.29325:2608.75]; set logscale y
set ytics ('10^{1}' 10, '10^{2}' 100, '10^{3}' 1000, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '' 2000 1)
plot NaN, \
  data skip 1 using 3:(pick(1, 6, $4)) with lines lc rgb '#bbbbbb' lw 4 dt solid, \
  data skip 1 using 3:(pick(1, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#0072B2' lw 0.8, \
  data skip 1 using 3:(pick(1, 1, $4)) with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(1, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#D55E00' lw 0.8, \
  data skip 1 using 3:(pick(1, 2, $4)) with linespoints lc rgb '#D55E00' pt 5 dt (8,4) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(1, 3, $5)):(0):($6 - $5) with vectors nohead lc rgb '#E69F00' lw 0.8, \
  data skip 1 using 3:(pick(1, 3, $4)) with linespoints lc rgb '#E69F00' pt 9 dt (8,3,1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(1, 4, $5)):(0):($6 - $5) with vectors nohead lc rgb '#000000' lw 0.8, \
  data skip 1 using 3:(pick(1, 4, $4)) with linespoints lc rgb '#000000' pt 7 dt (2,2) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(1, 5, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(1, 5, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7
unset arrow
unset label

unset logscale; unset tics; unset border
set xrange [0:1]; set yrange [0:1]
set key at screen 0.2103,0.3062 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7 title "parametric" noenhanced
set key at screen 0.2103,0.2584 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#D55E00' pt 5 dt (8,4) lw 1.8 ps 0.7 title "bisection" noenhanced
set key at screen 0.2103,0.2105 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#E69F00' pt 9 dt (8,3,1,3) lw 1.8 ps 0.7 title "bisection-early" noenhanced
set key at screen 0.2103,0.1627 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#000000' pt 7 dt (2,2) lw 1.8 ps 0.7 title "bisection-galloping" noenhanced
set key at screen 0.2103,0.1148 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7 title "newton" noenhanced
set key at screen 0.2103,0.0670 left top Left reverse samplen 4 font ',12.0'
plot NaN with lines lc rgb '#bbbbbb' lw 4 dt solid title "3 log₂ M" noenhanced
unset multiplot
set multiplot
unset key; set border 3 lc rgb '#444444'
set xtics out nomirror scale 0.6,0.3 offset 0,0.3
set ytics out nomirror scale 0.6,0.3 offset 0.5,0
set grid lc rgb '#dddddd' lt 1 lw 0.5

set lmargin at screen 0.2235; set rmargin at screen 0.9353
set bmargin at screen 0.4450; set tmargin at screen 0.8995
set label 2 "Random costs" noenhanced at screen 0.0235,0.9593 left font ',12.0'
set label 3 "log₂ M" noenhanced at graph 0.5, screen 0.3541 center font ',12.0'
set label 4 "arithmetic operations" noenhanced at screen 0.0324, graph 0.5 center rotate by 90 font ',12.0'
set label 5 '49 instances' at graph 1, screen 0.9187 right font ',10' tc rgb '#555555'
unset logscale x; set xrange [24.2573:616.393]; set logscale x
set xtics ('3×10^{1}' 30, '10^{2}' 100, '3×10^{2}' 300, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '' 200 1, '' 400 1, '' 500 1, '' 600 1)
unset logscale y; set yrange [94416.8:7.57176e+07]; set logscale y
set ytics ('10^{5}' 100000, '10^{6}' 1e+06, '10^{7}' 1e+07, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '' 2e+06 1, '' 3e+06 1, '' 4e+06 1, '' 5e+06 1, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1, '' 2e+07 1, '' 3e+07 1, '' 4e+07 1, '' 5e+07 1, '' 6e+07 1, '' 7e+07 1)
plot NaN, \
  data skip 1 using 3:(pick(2, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#0072B2' lw 0.8, \
  data skip 1 using 3:(pick(2, 1, $4)) with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(2, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#D55E00' lw 0.8, \
  data skip 1 using 3:(pick(2, 2, $4)) with linespoints lc rgb '#D55E00' pt 5 dt (8,4) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(2, 3, $5)):(0):($6 - $5) with vectors nohead lc rgb '#E69F00' lw 0.8, \
  data skip 1 using 3:(pick(2, 3, $4)) with linespoints lc rgb '#E69F00' pt 9 dt (8,3,1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(2, 4, $5)):(0):($6 - $5) with vectors nohead lc rgb '#000000' lw 0.8, \
  data skip 1 using 3:(pick(2, 4, $4)) with linespoints lc rgb '#000000' pt 7 dt (2,2) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(2, 5, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(2, 5, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7
unset arrow
unset label

unset logscale; unset tics; unset border
set xrange [0:1]; set yrange [0:1]
set key at screen 0.2103,0.3062 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7 title "parametric" noenhanced
set key at screen 0.2103,0.2584 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#D55E00' pt 5 dt (8,4) lw 1.8 ps 0.7 title "bisection" noenhanced
set key at screen 0.2103,0.2105 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#E69F00' pt 9 dt (8,3,1,3) lw 1.8 ps 0.7 title "bisection-early" noenhanced
set key at screen 0.2103,0.1627 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#000000' pt 7 dt (2,2) lw 1.8 ps 0.7 title "bisection-galloping" noenhanced
set key at screen 0.2103,0.1148 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7 title "newton" noenhanced
unset multiplot
set multiplot
unset key; set border 3 lc rgb '#444444'
set xtics out nomirror scale 0.6,0.3 offset 0,0.3
set ytics out nomirror scale 0.6,0.3 offset 0.5,0
set grid lc rgb '#dddddd' lt 1 lw 0.5

set lmargin at screen 0.2235; set rmargin at screen 0.9353
set bmargin at screen 0.4450; set tmargin at screen 0.8995
set label 2 "Random costs" noenhanced at screen 0.0235,0.9593 left font ',12.0'
set label 3 "log₂ M" noenhanced at graph 0.5, screen 0.3541 center font ',12.0'
set label 4 "seconds" noenhanced at screen 0.0324, graph 0.5 center rotate by 90 font ',12.0'
set label 5 '49 instances' at graph 1, screen 0.9187 right font ',10' tc rgb '#555555'
unset logscale x; set xrange [24.2573:616.393]; set logscale x
set xtics ('3×10^{1}' 30, '10^{2}' 100, '3×10^{2}' 300, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '' 200 1, '' 400 1, '' 500 1, '' 600 1)
unset logscale y; set yrange [0.000823242:4.00299]; set logscale y
set ytics ('10^{-3}' 0.001, '10^{-2}' 0.01, '10^{-1}' 0.1, '10^{0}' 1, '' 0.0009 1, '' 0.002 1, '' 0.003 1, '' 0.004 1, '' 0.005 1, '' 0.006 1, '' 0.007 1, '' 0.008 1, '' 0.009 1, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '' 2 1, '' 3 1, '' 4 1)
plot NaN, \
  data skip 1 using 3:(pick(3, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#0072B2' lw 0.8, \
  data skip 1 using 3:(pick(3, 1, $4)) with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(3, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#D55E00' lw 0.8, \
  data skip 1 using 3:(pick(3, 2, $4)) with linespoints lc rgb '#D55E00' pt 5 dt (8,4) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(3, 3, $5)):(0):($6 - $5) with vectors nohead lc rgb '#E69F00' lw 0.8, \
  data skip 1 using 3:(pick(3, 3, $4)) with linespoints lc rgb '#E69F00' pt 9 dt (8,3,1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(3, 4, $5)):(0):($6 - $5) with vectors nohead lc rgb '#000000' lw 0.8, \
  data skip 1 using 3:(pick(3, 4, $4)) with linespoints lc rgb '#000000' pt 7 dt (2,2) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(3, 5, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(3, 5, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7
unset arrow
unset label

unset logscale; unset tics; unset border
set xrange [0:1]; set yrange [0:1]
set key at screen 0.2103,0.3062 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7 title "parametric" noenhanced
set key at screen 0.2103,0.2584 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#D55E00' pt 5 dt (8,4) lw 1.8 ps 0.7 title "bisection" noenhanced
set key at screen 0.2103,0.2105 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#E69F00' pt 9 dt (8,3,1,3) lw 1.8 ps 0.7 title "bisection-early" noenhanced
set key at screen 0.2103,0.1627 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#000000' pt 7 dt (2,2) lw 1.8 ps 0.7 title "bisection-galloping" noenhanced
set key at screen 0.2103,0.1148 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7 title "newton" noenhanced
unset multiplot
set multiplot
unset key; set border 3 lc rgb '#444444'
set xtics out nomirror scale 0.6,0.3 offset 0,0.3
set ytics out nomirror scale 0.6,0.3 offset 0.5,0
set grid lc rgb '#dddddd' lt 1 lw 0.5

set lmargin at screen 0.2235; set rmargin at screen 0.9353
set bmargin at screen 0.4450; set tmargin at screen 0.8995
set label 2 "Crowded costs, whose joint points lie close together" noenhanced at screen 0.0235,0.9593 left font ',10.9'
set label 3 "log₂ M" noenhanced at graph 0.5, screen 0.3541 center font ',12.0'
set label 4 "flow solves" noenhanced at screen 0.0324, graph 0.5 center rotate by 90 font ',12.0'
set label 5 '49 instances' at graph 1, screen 0.9187 right font ',10' tc rgb '#555555'
unset logscale x; set xrange [29.6154:617.537]; set logscale x
set xtics ('3×10^{1}' 30, '10^{2}' 100, '3×10^{2}' 300, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '' 200 1, '' 400 1, '' 500 1, '' 600 1)
unset logscale y; set yrange [4.96089:2609.21]; set logscale y
set ytics ('10^{1}' 10, '10^{2}' 100, '10^{3}' 1000, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '' 2000 1)
plot NaN, \
  data skip 1 using 3:(pick(4, 6, $4)) with lines lc rgb '#bbbbbb' lw 4 dt solid, \
  data skip 1 using 3:(pick(4, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#0072B2' lw 0.8, \
  data skip 1 using 3:(pick(4, 1, $4)) with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(4, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#D55E00' lw 0.8, \
  data skip 1 using 3:(pick(4, 2, $4)) with linespoints lc rgb '#D55E00' pt 5 dt (8,4) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(4, 3, $5)):(0):($6 - $5) with vectors nohead lc rgb '#E69F00' lw 0.8, \
  data skip 1 using 3:(pick(4, 3, $4)) with linespoints lc rgb '#E69F00' pt 9 dt (8,3,1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(4, 4, $5)):(0):($6 - $5) with vectors nohead lc rgb '#000000' lw 0.8, \
  data skip 1 using 3:(pick(4, 4, $4)) with linespoints lc rgb '#000000' pt 7 dt (2,2) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(4, 5, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(4, 5, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7
unset arrow
unset label

unset logscale; unset tics; unset border
set xrange [0:1]; set yrange [0:1]
set key at screen 0.2103,0.3062 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7 title "parametric" noenhanced
set key at screen 0.2103,0.2584 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#D55E00' pt 5 dt (8,4) lw 1.8 ps 0.7 title "bisection" noenhanced
set key at screen 0.2103,0.2105 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#E69F00' pt 9 dt (8,3,1,3) lw 1.8 ps 0.7 title "bisection-early" noenhanced
set key at screen 0.2103,0.1627 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#000000' pt 7 dt (2,2) lw 1.8 ps 0.7 title "bisection-galloping" noenhanced
set key at screen 0.2103,0.1148 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7 title "newton" noenhanced
set key at screen 0.2103,0.0670 left top Left reverse samplen 4 font ',12.0'
plot NaN with lines lc rgb '#bbbbbb' lw 4 dt solid title "3 log₂ M" noenhanced
unset multiplot
set multiplot
unset key; set border 3 lc rgb '#444444'
set xtics out nomirror scale 0.6,0.3 offset 0,0.3
set ytics out nomirror scale 0.6,0.3 offset 0.5,0
set grid lc rgb '#dddddd' lt 1 lw 0.5

set lmargin at screen 0.2235; set rmargin at screen 0.9353
set bmargin at screen 0.4450; set tmargin at screen 0.8995
set label 2 "Crowded costs, whose joint points lie close together" noenhanced at screen 0.0235,0.9593 left font ',10.9'
set label 3 "log₂ M" noenhanced at graph 0.5, screen 0.3541 center font ',12.0'
set label 4 "arithmetic operations" noenhanced at screen 0.0324, graph 0.5 center rotate by 90 font ',12.0'
set label 5 '49 instances' at graph 1, screen 0.9187 right font ',10' tc rgb '#555555'
unset logscale x; set xrange [29.6154:617.537]; set logscale x
set xtics ('3×10^{1}' 30, '10^{2}' 100, '3×10^{2}' 300, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '' 200 1, '' 400 1, '' 500 1, '' 600 1)
unset logscale y; set yrange [124020:7.13249e+07]; set logscale y
set ytics ('3×10^{5}' 300000, '10^{6}' 1e+06, '3×10^{6}' 3e+06, '10^{7}' 1e+07, '3×10^{7}' 3e+07, '' 200000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '' 2e+06 1, '' 4e+06 1, '' 5e+06 1, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1, '' 2e+07 1, '' 4e+07 1, '' 5e+07 1, '' 6e+07 1, '' 7e+07 1)
plot NaN, \
  data skip 1 using 3:(pick(5, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#0072B2' lw 0.8, \
  data skip 1 using 3:(pick(5, 1, $4)) with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(5, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#D55E00' lw 0.8, \
  data skip 1 using 3:(pick(5, 2, $4)) with linespoints lc rgb '#D55E00' pt 5 dt (8,4) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(5, 3, $5)):(0):($6 - $5) with vectors nohead lc rgb '#E69F00' lw 0.8, \
  data skip 1 using 3:(pick(5, 3, $4)) with linespoints lc rgb '#E69F00' pt 9 dt (8,3,1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(5, 4, $5)):(0):($6 - $5) with vectors nohead lc rgb '#000000' lw 0.8, \
  data skip 1 using 3:(pick(5, 4, $4)) with linespoints lc rgb '#000000' pt 7 dt (2,2) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(5, 5, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(5, 5, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7
unset arrow
unset label

unset logscale; unset tics; unset border
set xrange [0:1]; set yrange [0:1]
set key at screen 0.2103,0.3062 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7 title "parametric" noenhanced
set key at screen 0.2103,0.2584 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#D55E00' pt 5 dt (8,4) lw 1.8 ps 0.7 title "bisection" noenhanced
set key at screen 0.2103,0.2105 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#E69F00' pt 9 dt (8,3,1,3) lw 1.8 ps 0.7 title "bisection-early" noenhanced
set key at screen 0.2103,0.1627 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#000000' pt 7 dt (2,2) lw 1.8 ps 0.7 title "bisection-galloping" noenhanced
set key at screen 0.2103,0.1148 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7 title "newton" noenhanced
unset multiplot
set multiplot
unset key; set border 3 lc rgb '#444444'
set xtics out nomirror scale 0.6,0.3 offset 0,0.3
set ytics out nomirror scale 0.6,0.3 offset 0.5,0
set grid lc rgb '#dddddd' lt 1 lw 0.5

set lmargin at screen 0.2235; set rmargin at screen 0.9353
set bmargin at screen 0.4450; set tmargin at screen 0.8995
set label 2 "Crowded costs, whose joint points lie close together" noenhanced at screen 0.0235,0.9593 left font ',10.9'
set label 3 "log₂ M" noenhanced at graph 0.5, screen 0.3541 center font ',12.0'
set label 4 "seconds" noenhanced at screen 0.0324, graph 0.5 center rotate by 90 font ',12.0'
set label 5 '49 instances' at graph 1, screen 0.9187 right font ',10' tc rgb '#555555'
unset logscale x; set xrange [29.6154:617.537]; set logscale x
set xtics ('3×10^{1}' 30, '10^{2}' 100, '3×10^{2}' 300, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '' 200 1, '' 400 1, '' 500 1, '' 600 1)
unset logscale y; set yrange [0.00131218:2.2042]; set logscale y
set ytics ('10^{-2}' 0.01, '10^{-1}' 0.1, '10^{0}' 1, '' 0.002 1, '' 0.003 1, '' 0.004 1, '' 0.005 1, '' 0.006 1, '' 0.007 1, '' 0.008 1, '' 0.009 1, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '' 2 1)
plot NaN, \
  data skip 1 using 3:(pick(6, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#0072B2' lw 0.8, \
  data skip 1 using 3:(pick(6, 1, $4)) with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(6, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#D55E00' lw 0.8, \
  data skip 1 using 3:(pick(6, 2, $4)) with linespoints lc rgb '#D55E00' pt 5 dt (8,4) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(6, 3, $5)):(0):($6 - $5) with vectors nohead lc rgb '#E69F00' lw 0.8, \
  data skip 1 using 3:(pick(6, 3, $4)) with linespoints lc rgb '#E69F00' pt 9 dt (8,3,1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(6, 4, $5)):(0):($6 - $5) with vectors nohead lc rgb '#000000' lw 0.8, \
  data skip 1 using 3:(pick(6, 4, $4)) with linespoints lc rgb '#000000' pt 7 dt (2,2) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(6, 5, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(6, 5, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7
unset arrow
unset label

unset logscale; unset tics; unset border
set xrange [0:1]; set yrange [0:1]
set key at screen 0.2103,0.3062 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7 title "parametric" noenhanced
set key at screen 0.2103,0.2584 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#D55E00' pt 5 dt (8,4) lw 1.8 ps 0.7 title "bisection" noenhanced
set key at screen 0.2103,0.2105 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#E69F00' pt 9 dt (8,3,1,3) lw 1.8 ps 0.7 title "bisection-early" noenhanced
set key at screen 0.2103,0.1627 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#000000' pt 7 dt (2,2) lw 1.8 ps 0.7 title "bisection-galloping" noenhanced
set key at screen 0.2103,0.1148 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7 title "newton" noenhanced
unset multiplot
unset output
