c Two cycles through the arc from 1 to 2. Each arc has a cost and a time.
p circuit 3 4
a 1 2 5 1
a 2 1 2 2
a 2 3 1 3
a 3 1 3 1
