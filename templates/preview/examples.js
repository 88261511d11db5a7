// The examples, the skeletons of new records, and the pieces of a handout. An example or skeleton is
// listed under the key of its name.

/** @type {Record<string, string>} */
const benchExamples = {
  'bench.example-person': `200 #0 $aPrežihov Voranc$f1893-1950
340 ## $aSlovenski pisatelj
400 #1 $5f$aKuhar$bLovro
`,
  'bench.example-cyrillic': `100 ## $ba$csrp$gcb
200 #1 $7cb$aНушић$bБранислав$f1864-1938
200 #1 $7ba$aNušić$bBranislav$f1864-1938
400 #0 $5e$7cb$aБен Акиба
`,
  'bench.example-acronym': `210 02 $aInstitut informacijskih znanosti$cMaribor
410 02 $5d$aIZUM
410 02 $aInstitute of Information Science$cMaribor
`,
  'bench.example-name-changes': `210 02 $aPedagoška akademija
510 02 $5a$aVišja pedagoška šola
510 02 $5b$aUniverza v Ljubljani$bPedagoška fakulteta
`,
  'bench.example-subject': `250 ## $aПчеларство
450 ## $aГајење пчела
550 ## $5g$aСточарство
`,
  'bench.example-unimarc': `LDR 00000nx##a2200000###45##
100 ## $a20240115afrey50      ba0
200 #1 $aSand$bGeorge$f1804-1876
400 #1 $5f$aDupin$bAurore
`,
  'bench.example-marc21': `100 1# $aLovelace, Ada,$d1815-1852
400 1# $aKing, Ada
`,
  'bench.example-faults': `200 11 $aÐurić$bMiloš N.$f1892-1967
400 #1 $5q$aDjuric$bMilos
400 #1 $aЂурић$bМилош Н.
400 #1 $aЂурић$bМилош Н.
`,
};

/** @type {Record<string, Record<string, string>>} by dialect, and then by kind */
const benchSkeletons = (() => {
  /** @type {Record<string, string>} */
  const unimarc = {
    'bench.kind-person': '200 #1 $a$b$f\n400 #1 $a$b',
    'bench.kind-family': '220 ## $a$c$f\n420 ## $a',
    'bench.kind-body': '210 02 $a$c\n410 02 $a',
    'bench.kind-meeting': '210 12 $a$d$f$e\n410 12 $a',
    'bench.kind-place': '215 ## $a\n415 ## $a',
    'bench.kind-title': '230 ## $a\n430 ## $a',
    'bench.kind-name-title': '240 ## $a$t\n440 ## $a$t',
    'bench.kind-topic': '250 ## $a\n450 ## $a\n550 ## $5g$a',
    'bench.kind-genre': '280 ## $a\n480 ## $a',
    'bench.kind-reference': '250 ## $a\n310 1# $a$b',
  };
  // COMARC's 001 has the record's status, its type, and the kind of its heading.
  const coded = {
    'bench.kind-person': '$bx$ca',
    'bench.kind-family': '$bx$ce',
    'bench.kind-body': '$bx$cb',
    'bench.kind-meeting': '$bx$cb',
    'bench.kind-place': '$bx$cc',
    'bench.kind-title': '$bx$cf',
    'bench.kind-name-title': '$bx$ch',
    'bench.kind-topic': '$bx$cj',
    'bench.kind-genre': '$bx$cl',
    'bench.kind-reference': '$by$cj',
  };
  const comarc = Object.fromEntries(Object.entries(coded).map(([kind, codes]) =>
    [kind, `001 ## $an${codes}\n${unimarc[kind]}`]));
  const marc21 = {
    'bench.kind-person': '100 1# $a$d\n400 1# $a',
    'bench.kind-family': '100 3# $a\n400 3# $a',
    'bench.kind-body': '110 2# $a$b\n410 2# $a',
    'bench.kind-meeting': '111 2# $a$n$d$c\n411 2# $a',
    'bench.kind-place': '151 ## $a\n451 ## $a',
    'bench.kind-title': '130 #0 $a\n430 #0 $a',
    'bench.kind-name-title': '100 1# $a$d$t\n400 1# $a$d$t',
    'bench.kind-topic': '150 ## $a\n450 ## $a\n550 ## $wg$a',
    'bench.kind-genre': '155 ## $a\n455 ## $a',
    'bench.kind-reference': '150 ## $a\n260 ## $i$a',
  };
  return {comarc, unimarc, marc21};
})();

/**
 * Returns the blocks that the handout's buttons insert, in the workbench's language.
 * @returns {Record<string, string>}
 */
function benchBlocks() {
  /** @param {string} kind @param {string} content ends in a line break */
  const block = (kind, content) => `\`\`\`${kind}\n${content}\`\`\``;
  const person = benchExamples['bench.example-person'];
  const body = benchExamples['bench.example-acronym'];
  const toFile = ['Čop$bMatija', 'Zupan$bVitomil', 'Cankar$bIvan', 'Šeligo$bRudi'].map(name => `200 #1 $a${name}\n`);
  return {
    example: block('record', body),
    display: `${bench.say('bench.lesson-exercise')}\n\n${block('record exercise', person)}`,
    encode: `${bench.say('bench.task-encode')}\n\n${block('record exercise=encode', body)}`,
    check: block('record exercise=check', benchExamples['bench.example-faults']),
    file: block('record exercise=file', toFile.join('\n')),
    question: `${block('question lines=3', `${bench.say('bench.your-question')}\n`)}\n\n` +
      block('answer', `${bench.say('bench.your-answer')}\n`),
  };
}

/** Returns a short handout in the workbench's language. */
function benchLesson() {
  const fence = '```';
  return `---
title: ${JSON.stringify(bench.say('bench.lesson-title'))}
language: ${bench.part('messages').value}
---

## ${bench.say('bench.lesson-section')}

${bench.say('bench.lesson-text')}

${fence}record
${benchExamples['bench.example-acronym']}${fence}

${bench.say('bench.lesson-codes')}

${fence}codes d e f
${fence}

## ${bench.say('bench.lesson-exercises')}

${bench.say('bench.lesson-exercise')}

${fence}record exercise
${benchExamples['bench.example-person']}${fence}
`;
}
