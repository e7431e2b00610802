# Push-Sum on floats: y / z tends to the average or, with weights, to the quot-sum.
def initial(input): return float(input.value), float(input.weight)
def send(state, outdegree): return state[0] / outdegree, state[1] / outdegree
def receive(state, messages): return sum(y for y, z in messages), sum(z for y, z in messages)
def output(state): return state[0] / state[1]
