import assert from 'node:assert/strict';
import fc from 'fast-check';
import { children, formKey, textOf } from '../../src/syntax/form-queries';
import { MAX_NESTING, MAX_TEXT_LENGTH, readText } from '../../src/syntax/reader';

const fraction = ({ numerator, denominator }) => (denominator === 1n ? `${numerator}` : `${numerator}/${denominator}`);

function show(form) {
  switch (form.kind) {
    case 'list':
      return `(${form.items.map(show).join(' ')}${form.tail ? ` . ${show(form.tail)}` : ''})`;
    case 'symbol':
      return form.packageName ? `${form.packageName}::${form.name}` : form.name;
    case 'number':
      return `=${fraction(form.real)}${form.imaginary ? `+${fraction(form.imaginary)}i` : ''}`;
    case 'string':
      return `<${form.value}>`;
    case 'character':
      return `char${form.code}`;
    case 'prefixed':
      return `[${form.packageName ?? form.prefix} ${show(form.form)}]`;
    default:
      return '?';
  }
}

const blamed = (book) => book.problems.map((problem) => textOf(book.text, problem.span));

describe('the reader', () => {
  for (const [text, expected] of [
    ['foo Foo |Foo| f\\oo a|b c|d a#b é', 'FOO FOO Foo FoO Ab cD A#B é'],
    [':k :|k| acl2::car |p|::q |a:b| ||', 'KEYWORD::K KEYWORD::k ACL2::CAR p::Q a:b '],
    ['1 -2 +3 4. 2/4 1+ - 1/ 1.2.3 |1| 1_0', '=1 =-2 =3 =4 =2/4 1+ - 1/ 1.2.3 1 1_0'],
    ['#x1F #X-a/B #o17 #b101 #3r12 #36rZ', '=31 =-10/11 =15 =5 =5 =35'],
    ['#u1_000 #ux1_F #ub1_1', '=1000 =31 =3'],
    ['#f1.5 #f-1e2 #f1e-2 #fx1.8p1', '=15/10 =-100 =1/100 =48/16'],
    ['#c(1 2) #C(1/2 0)', '=1+2i =1/2'],
    [
      '#\\a #\\A #\\; #\\( #\\) #\\" #\\space #\\Rubout #\\\\ #\\|',
      'char97 char65 char59 char40 char41 char34 char32 char127 char92 char124',
    ],
    ['"a\\"b\\n" "" #{"""a "b" \\"""}', '<a"bn> <> <a "b" \\>'],
    ['|a"b| (a . b) (a b . (c)) ()', 'a"b (A . B) (A B . (C)) ()'],
    ["'a `(,b ,@c) #'d #.*e*", '[quote A] [backquote ([comma B] [comma-at C])] [function D] [read-constant *E*]'],
    ['#!acl2(quote z) #!"P" a', '[ACL2 (QUOTE Z)] [P A]'],
    ['a #| b #| c |# ) |# d ; e )\n f', 'A D F'],
    ['#+acl2 a #+acl2-par b #-acl2-loop-only c #+(or x (and hons (not y))) d', 'A C D'],
    ['#+x #+y a b c #+x #+acl2 d e', 'C E'],
    ['#+x (1.5 #(a) #:b #p"c" ,d #.(e)) f', 'F'],
    ['#1=(a) #1#', '(A) (A)'],
    ['a\tb\fc\r\nd', 'A B C D'],
  ]) {
    it(`reads ${JSON.stringify(text)}`, () => {
      const book = readText(`(${text})`);
      assert.deepEqual(book.problems, []);
      assert.equal(show(book.forms[0].form), `(${expected})`);
    });
  }

  for (const [text, culprit, cause] of [
    ['1.5', '1.5', /floating/],
    ['1e5', '1e5', /floating/],
    ['1/0', '1/0', /zero/],
    ['#b12', '#b12', /base 2/],
    ['#40r1', '#40r1', /2 to 36/],
    ['#\\Null', '#\\Null', /one character/],
    ['#\\λ', '#\\λ', /one byte/],
    ['#:g', '#:g', /uninterned/],
    ['#(1 2)', '#(', /vectors/],
    ['#.(+ 1 2)', '#.(+ 1 2)', /constant/],
    ['#c(a 1)', '#c(a 1)', /two rationals/],
    ['a . b c', '.', /dot/],
    [',a', ',', /backquote/],
    ['`(a . ,@b)', ',@', /dot/],
    ["a '", "'", /must follow/],
    ['#+acl2-par', '#+', /must follow/],
    ['#1#', '#1#', /labelled/],
    ['cw “two words”', '“two', /curly quote/],
    ['f\u00a0x', 'f\u00a0x', /no-break/],
    ['#f1e999999999', '#f1e999999999', /limit/],
    ['9'.repeat(100_001), '9'.repeat(100_001), /limit/],
  ] as const) {
    it(`refuses ${JSON.stringify(text.slice(0, 20))} and goes on`, () => {
      const book = readText(`(${text})\n(next)`);
      assert.deepEqual(blamed(book), [culprit]);
      assert.match(book.problems[0].message, cause);
      assert.deepEqual(
        book.forms.map((form) => form.readable),
        [false, true],
      );
    });
  }

  it('takes #\\é as a character only in Latin-1', () => {
    assert.equal(show(readText('#\\é', 'latin1').forms[0].form), 'char233');
    assert.match(readText('#\\é', 'utf8').problems[0].message, /one byte/);
  });

  it('warns of a stray parenthesis, a byte-order mark and a curly quote in data', () => {
    const book = readText("\ufeff(a)) '(“b”)");
    assert.deepEqual(
      book.problems.map((problem) => problem.severity),
      ['warning', 'warning', 'warning'],
    );
    assert.deepEqual(
      book.forms.map((form) => form.readable),
      [true, true],
    );
  });

  it('gives keyword commands their arguments', () => {
    const { forms } = readText(':pe foo (a)\n:u (b)\n:trans\n(c)\n:mine 1 2 ; three\n(d)');
    const expected = ['(KEYWORD::PE FOO)', '(A)', '(KEYWORD::U)', '(B)', '(KEYWORD::TRANS (C))', '(KEYWORD::MINE =1 =2)', '(D)'];
    assert.deepEqual(
      forms.map(({ form }) => show(form)),
      expected,
    );
    assert.deepEqual(
      forms.map((form) => form.keywordCommand),
      [true, false, true, false, true, true, false],
    );
    assert.equal(readText(':pe').forms[0].readable, false);
  });

  it('lists comments and forms left out', () => {
    const book = readText('; a\r\n(x #|b|#) #+none (y ; c\n) z');
    assert.deepEqual(
      book.comments.map((span) => textOf(book.text, span)),
      ['; a', '#|b|#', '#+none (y ; c\n)'],
    );
  });

  it('states its limits', () => {
    const nested = (depth) => `${'('.repeat(depth)}${')'.repeat(depth)}\n(next)`;
    assert.deepEqual(readText(nested(MAX_NESTING)).problems, []);
    assert.deepEqual(
      readText(nested(1_000_000)).forms.map((form) => form.readable),
      [false, true],
    );
    const doubling = Array.from({ length: 60 }, (_, n) => `#${n + 1}=(#${n}# #${n}#)`).join(' ');
    assert.match(readText(`(#0=a ${doubling})`).problems[0].message, /too large/);
    assert.match(readText(' '.repeat(MAX_TEXT_LENGTH + 1)).problems[0].message, /limit/);
  });

  it('returns ordered, nested spans for any text, and an error for each unreadable form', () => {
    const pieces = [
      ...'()()"|\\#\'`,.:; \n\r@a1é“\0',
      '\n(',
      '#|',
      '|#',
      '#+a ',
      '#-a ',
      '#\\',
      '#c',
      '#!',
      '#{"""',
      '"""}',
      '#x',
      '#u',
      '#f',
      ':pe ',
      '#1=',
    ];
    const assertWithin = (spans, outer) => {
      let offset = outer.start;
      for (const span of spans) {
        assert.ok(offset <= span.start && span.start < span.end && span.end <= outer.end);
        offset = span.end;
        if (span.kind) assertWithin(children(span), span);
      }
    };
    const property = fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 40, size: 'max' }), (chosen) => {
      const text = chosen.join('');
      const book = readText(text);
      assertWithin(
        book.forms.map(({ form }) => form),
        { start: 0, end: text.length },
      );
      assertWithin(book.comments, { start: 0, end: text.length });
      for (const { span } of book.problems) assert.ok(span.start <= span.end && span.end <= text.length);
      if (book.forms.some((form) => !form.readable)) assert.ok(book.problems.some((problem) => problem.severity === 'error'));
      for (const top of book.forms.filter((form) => form.readable && !form.keywordCommand)) {
        assert.equal(formKey(readText(textOf(text, top)).forms[0].form), formKey(top.form));
      }
    });
    fc.assert(property, { seed: 1, numRuns: 20_000 });
  });
});

describe('recovery', () => {
  const before = '(defun a (x) "doc" x)\n\n';
  const after = '\n(defthm y (p "s")\n  :hints (("Goal" :use a)))\n\n; it\'s last\n(defun z (x) x)\n';

  for (const [title, broken, culprit] of [
    ['a last parenthesis', '(defun f (x)\n  (car x)', '(defun'],
    ['an inner parenthesis', '(defun f (x)\n  (if (consp x\n      1\n    2))', '(consp'],
    ['a parenthesis in an unindented body', '(defun f (x)\n(declare (ignore x))\n(car 1)', '(defun'],
    ['a parenthesis inside an encapsulate', '(encapsulate ()\n  (defthm b t\n  (defun c (x) x))', '(defthm'],
    ['a parenthesis among events in column 0', '(encapsulate ()\n(defun b (x) x)\n(defthm c t\n(defun d (x) x)\n)', '(defthm'],
    ['a parenthesis after a string with code in it', '(defun f (x)\n  "Try\n(f 1)\nand see."\n  x', '(defun'],
    ['a closing quote', '(thm t :hints (("Goal :use a)\n  ("Subgoal 1" :use b)))', '"Goal :use a)'],
    ['a closing quote among hints in column 0', '(thm t :hints\n(("Goal :use a)\n("Subgoal 1" :use b)))', '"Goal :use a)'],
    ['an opening quote', '(thm t :hints ((Goal" :use a)))', '"'],
    ['the quote of a string with a semicolon', '(cw "a; b)', '"a; b)'],
    ['a bar', '(defun |f (x) x)', '|f (x) x)'],
  ]) {
    for (const lineBreak of ['\n', '\r\n']) {
      it(`gives one error for the lack of ${title}, with ${JSON.stringify(lineBreak)}`, () => {
        const book = readText((before + broken + after).replaceAll('\n', lineBreak));
        assert.deepEqual(blamed(book), [culprit]);
        assert.deepEqual(
          book.forms.map((form) => form.readable),
          [true, false, true, true],
        );
        const { start, end } = book.forms[1];
        assert.ok(start <= book.problems[0].span.start && book.problems[0].span.start < end);
      });
    }
  }

  it('never takes column 0 as a new form in legal text', () => {
    const book = readText('(defun f (x)\n(defun g\n"\n(defun h (x) x)\n"))');
    assert.deepEqual([book.forms.length, book.problems.length], [1, 0]);
  });

  it('keeps a documentation string whole when the error is elsewhere', () => {
    const book = readText('(defun f (x)\n  "Try\n(f 1)\nand see."\n  1.5)');
    assert.deepEqual([book.forms.length, blamed(book)], [1, ['1.5']]);
  });

  it('reports a block comment that never ends', () => {
    assert.deepEqual(blamed(readText('(a)\n#| b #| c |#\n(d)')), ['#|']);
  });

  it('bounds its guessing in text that is all errors', () => {
    for (const line of ['(a "b"c 1.5)\n', '#{"""\n(', '|\n(']) {
      const { problems } = readText(line.repeat(20_000));
      assert.ok(problems.length > 0 && problems.length <= 10_001);
    }
  });

  it('keeps every form of a book in which none is closed', () => {
    assert.equal(readText('(defun f (x) x\n'.repeat(5000)).forms.length, 5000);
  });
});
