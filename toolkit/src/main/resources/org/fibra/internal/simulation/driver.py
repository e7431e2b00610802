# Runs a user's algorithm for PythonProgram.java. Requests and answers are lines of JSON.
#
#   request                          answers
#   (at the start)                   {sendArguments}
#   {inputs, help, starts, states}   [outputs, states] before the first round
#   {graphs, rounds}                 [outputs, states] after each of those rounds
#
# The answer {raised, function, line} ends a request early.
# This text is passed as an argument, so it has no double quotes, which Windows would drop.
import sys

if sys.path[0] == '':
    del sys.path[0]  # A file in the working folder must not stand in for the standard library.

import collections
import decimal
import inspect
import json
import numbers
import os
import pickle
import signal
import threading
import time
import traceback
import types
from fractions import Fraction

Input = collections.namedtuple('Input', 'value weight leader help')
Help = collections.namedtuple('Help', 'bound size leaders')
FUNCTIONS = 'initial(input), send(state), receive(state, messages) and output(state)'
NUMBERS = frozenset([float, int, bool, Fraction, decimal.Decimal])
LONGEST_TEXT = 2000
FILE = sys.argv[1]


class Misfit(Exception):
    # The file is no algorithm.
    pass


def load():
    module = sys.modules['algorithm'] = types.ModuleType('algorithm')
    module.__file__ = FILE
    sys.path.insert(0, os.path.dirname(os.path.abspath(FILE)))
    with open(FILE, 'rb') as source:
        exec(compile(source.read(), FILE, 'exec'), module.__dict__)
    for name in 'initial', 'send', 'receive', 'output':
        if not callable(getattr(module, name, None)):
            raise Misfit('it has no function %s; it must define %s' % (name, FUNCTIONS))
    arguments = len(inspect.signature(module.send).parameters)
    if not 1 <= arguments <= 3:
        raise Misfit('send must take (state), (state, outdegree) or (state, outdegree, port)')
    return module, arguments


def order(message, changeable):
    # Returns a key that sorts any messages by their content alone, and notes each part that can be changed.
    kind = type(message)
    if kind in NUMBERS:
        return (1, message) if message == message else (0,)
    if kind is tuple:
        return 2, [order(part, changeable) for part in message]
    if kind is str or kind is bytes or message is None:
        return 3, kind.__name__, message
    if kind is not frozenset:
        changeable.append(message)
    if isinstance(message, (set, frozenset)):
        parts = sorted(order(part, changeable) for part in message)
    elif isinstance(message, dict):
        parts = sorted(order(item, changeable) for item in message.items())
    elif isinstance(message, (list, tuple)):
        parts = [order(part, changeable) for part in message]
    elif isinstance(message, type) or inspect.isroutine(message):
        parts = [order(repr(message), changeable)]
    else:
        # What pickle would save: the arguments that rebuild the object, its fields and its items.
        saved = message.__reduce_ex__(2)[1:]
        parts = [order(list(part) if hasattr(part, '__next__') else part, changeable) for part in saved]
    return 4, kind.__qualname__, parts


def posted(message):
    # Returns a key, the message, and what to copy it from if a receiver or the sender could change it.
    changeable = []
    key = order(message, changeable)
    return key, message, pickle.dumps(message) if changeable else None


def opened(letters):
    letters.sort(key=lambda letter: letter[0])
    return [message if copy is None else pickle.loads(copy) for _, message, copy in letters]


def decoded(value):
    return value if isinstance(value, str) else Fraction(int(value[0], 16), int(value[1], 16))


def encoded(output):
    if type(output) is float or output is None or isinstance(output, str):
        return output
    if isinstance(output, numbers.Integral) and abs(output) < 2 ** 53:
        return int(output)
    if isinstance(output, numbers.Rational):
        return 'fraction', '%x' % output.numerator, '%x' % output.denominator
    if isinstance(output, decimal.Decimal):
        return encoded(Fraction(output) if output.is_finite() else float(output))
    if isinstance(output, numbers.Real):
        return float(output)
    if isinstance(output, (set, frozenset)):
        return 'set', [encoded(item) for item in output]
    if isinstance(output, dict):
        return 'map', [(encoded(key), encoded(value)) for key, value in output.items()]
    return 'other', shown(output), type(output).__name__


def shown(thing):
    try:
        return repr(thing)[:LONGEST_TEXT]
    except (ValueError, RecursionError):
        return '(too large to show)'


class Agents:
    def __init__(self, algorithm, send_arguments, request):
        self.algorithm = algorithm
        self.send_arguments = send_arguments
        self.starts = request['starts']
        self.shows_states = request['states']
        self.graphs = []
        self.round = 0
        bound, size, leaders = request['help']
        known = Help(bound or None, size or None, leaders)
        self.states = [algorithm.initial(Input(decoded(value), decoded(weight), leader, known))
                       for value, weight, leader in request['inputs']]

    def learn(self, agents, outdegree, first, sender, port):
        # The fields of Round.java. An agent that is not listed has only its self-loop.
        heard = [list(zip(sender[low:high], port[low:high])) for low, high in zip(first, first[1:])]
        self.graphs.append((agents, outdegree, heard))

    def step(self, graph):
        self.round += 1
        agents, outdegree, heard = self.graphs[graph]
        self.exchange(agents, outdegree, heard)
        if len(agents) < len(self.states):
            listed = set(agents)
            for agent, start in enumerate(self.starts):
                if start <= self.round and agent not in listed:
                    self.exchange([agent], [1], [[(0, 1)]])

    def exchange(self, agents, outdegree, heard):
        states, send, receive = self.states, self.algorithm.send, self.algorithm.receive
        if self.send_arguments == 3:
            inboxes = [[posted(send(states[agents[i]], outdegree[i], port)) for i, port in arcs] for arcs in heard]
        else:
            sent = [posted(send(states[agent], told) if self.send_arguments == 2 else send(states[agent]))
                    for agent, told in zip(agents, outdegree)]
            inboxes = [[sent[i] for i, _ in arcs] for arcs in heard]
        for agent, letters in zip(agents, inboxes):
            states[agent] = receive(states[agent], opened(letters))

    def output(self, state):
        try:
            return encoded(self.algorithm.output(state))
        except Exception:
            if self.round > 0:
                raise
            return None

    def report(self):
        states = [shown(state) for state in self.states] if self.shows_states else None
        return [self.output(state) for state in self.states], states


def failure(error):
    if isinstance(error, Misfit):
        return {'raised': str(error)}
    name = type(error).__name__
    if isinstance(error, SyntaxError) and error.filename == FILE:
        return {'raised': '%s: %s' % (name, error.msg), 'function': '', 'line': error.lineno or 0}
    answer = {'raised': '%s: %s' % (name, error) if str(error) else name}
    for frame in traceback.extract_tb(error.__traceback__):
        if frame.filename == FILE:
            answer.update(function=frame.name, line=frame.lineno)
    return answer


def follow_parent():
    # If Java is killed in the middle of a round, this process ends too.
    parent = os.getppid()
    while os.getppid() == parent:
        time.sleep(0.5)
    os._exit(1)


def main():
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Java reports the interruption, and ends this process.
    # The algorithm reads nothing, and what it prints goes to standard error.
    requests, answers = os.fdopen(os.dup(0), 'rb'), os.fdopen(os.dup(1), 'wb')
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    sys.stdout = sys.stderr
    threading.Thread(target=follow_parent, daemon=True).start()

    def answer(content):
        answers.write(json.dumps(content).encode() + bytes([10]))
        answers.flush()  # If the next round hangs, Java must have had this one.

    try:
        algorithm, send_arguments = load()
        answer({'sendArguments': send_arguments})
    except BaseException as error:
        answer(failure(error))
    for line in requests:
        request = json.loads(line)
        try:
            if 'inputs' in request:
                agents = Agents(algorithm, send_arguments, request)
                answer(agents.report())
            for graph in request.get('graphs', []):
                agents.learn(*graph)
            for graph in request.get('rounds', []):
                agents.step(graph)
                answer(agents.report())
        except BaseException as error:
            answer(failure(error))
    os._exit(0)


main()
