include('cycle.p').
