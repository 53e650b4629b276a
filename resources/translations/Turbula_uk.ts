<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="uk">
<context><name>Turbula</name>
<message><source>1/{n} speed</source>
  <translation>1/{n} швидкості</translation></message>
<message><source>2021 paper: chain tensioner</source>
  <translation>Стаття 2021 р.: натяжний пристрій</translation></message>
<message><source>2022 paper: slotted link</source>
  <translation>Стаття 2022 р.: куліса</translation></message>
<message><source>2026 paper: cardan</source>
  <translation>Стаття 2026 р.: карданна передача</translation></message>
<message><source>A batch can be run: the guard opens freely and leaves the mouth clear, the tools for locking it go in, and the jar, or the lid and the bin, go in and out.</source>
  <translation>Партію можна обробити: огородження вільно відчиняється й не затуляє горловину, інструменти для стопоріння вставляються, а банку чи кришку й приймальний ящик можна вставити та вийняти.</translation></message>
<message><source>A charge of {charge:g} kg in {volume:.3g} l is denser than solid steel. Was it meant in grams?</source>
  <translation>Завантаження {charge:g} кг у {volume:.3g} л щільніше за суцільну сталь. Можливо, малися на увазі грами?</translation></message>
<message><source>A clearance of {good:g} mm would do.</source>
  <translation>Підійде зазор {good:g} мм.</translation></message>
<message><source>A cover over the drive and an interlocked hood over the container, or none.</source>
  <translation>Кожух над приводом і ковпак із блокуванням над ємністю або без огородження.</translation></message>
<message><source>A fork_length of {good:g} mm would do, with the other lengths left out.</source>
  <translation>Підійде fork_length {good:g} мм, якщо інших довжин не задавати.</translation></message>
<message><source>A guard_distance of {good:g} mm would do.</source>
  <translation>Підійде guard_distance {good:g} мм.</translation></message>
<message><source>A larger chain would do, or chain_direction across.</source>
  <translation>Підійде більший ланцюг або chain_direction across.</translation></message>
<message><source>A powder needs {least:g}° to run out. Use a jar, or a scoop.</source>
  <translation>Щоб порошок висипався, потрібно {least:g}°. Скористайтеся банкою або совком.</translation></message>
<message><source>A printer_bed of {good} mm would do; or a narrower jar, or a lower speed.</source>
  <translation>Підійшов би printer_bed {good} мм; або вужча банка чи менша швидкість.</translation></message>
<message><source>A risk assessment of the whole machine where it stands, with what it will mix.</source>
  <translation>Оцінка ризиків усієї машини на місці встановлення, з урахуванням того, що вона змішуватиме.</translation></message>
<message><source>A sphere overlaps another, or the wall, by {overlap:.0%} of its diameter. Do not rely on the run. More particles, or kinds that differ less, would do.</source>
  <translation>Куля перекривається з іншою або зі стінкою на {overlap:.0%} свого діаметра. Не покладайтеся на цей розрахунок. Допоможе більше частинок або менша різниця між їхніми видами.</translation></message>
<message><source>A volume of 2 l with the other sizes left out would do.</source>
  <translation>Підійде об’єм 2 л, якщо інших розмірів не задавати.</translation></message>
<message><source>A welded container with a lid, or a cage that holds your own jar. Automatic: welded, unless a jar's size is given.</source>
  <translation>Зварна ємність із кришкою або клітка для вашої банки. Автоматично: зварна, якщо не задано розмір банки.</translation></message>
<message><source>A worm gear motor on the driving shaft, by a jaw coupling.</source>
  <translation>Черв'ячний мотор-редуктор на ведучому валу, через кулачкову муфту.</translation></message>
<message><source>A worm gear motor on the driving shaft, with no belt and no rear plate. It turns evenly, and is inched for filling.</source>
  <translation>Черв'ячний мотор-редуктор на ведучому валу, без паса й задньої плити. Вал обертається рівномірно, а для завантаження його довертають поштовховим ходом.</translation></message>
<message><source>A worm gear motor under the driving shaft, with a toothed belt.</source>
  <translation>Черв'ячний мотор-редуктор під ведучим валом, із зубчастим пасом.</translation></message>
<message><source>Accelerations of the ends</source>
  <translation>Прискорення торців</translation></message>
<message><source>Across</source>
  <translation>Упоперек</translation></message>
<message><source>Adopt</source>
  <translation>Прийняти</translation></message>
<message><source>Adopt this design?</source>
  <translation>Прийняти цю конструкцію?</translation></message>
<message><source>Alignment of {first} and {second}</source>
  <translation>Взаємне положення: {first} і {second}</translation></message>
<message><source>Alignment of {first} and {second}, in depth</source>
  <translation>Взаємне положення за глибиною: {first} і {second}</translation></message>
<message><source>Alignment of {first} and {second}, in height</source>
  <translation>Взаємне положення за висотою: {first} і {second}</translation></message>
<message><source>Alignment of {first} and {second}, sideways</source>
  <translation>Взаємне положення вбік: {first} і {second}</translation></message>
<message><source>All mechanisms and drives for this container, side by side</source>
  <translation>Усі механізми та приводи для цієї ємності поруч</translation></message>
<message><source>All {count} chains of dimensions close with every part at a limit of its tolerance, {adjusted} of them by an adjustment that the manual describes.</source>
  <translation>Усі розмірні ланцюги ({count}) замикаються, коли кожна деталь на межі свого допуску; з них {adjusted} — регулюванням, яке описано в інструкції.</translation></message>
<message><source>All {count} checks pass.</source>
  <translation>Усі перевірки пройдено: {count}.</translation></message>
<message><source>Allowance for a loose charge, on its force</source>
  <translation>Запас на сипке завантаження, до його сили</translation></message>
<message><source>Along</source>
  <translation>Уздовж</translation></message>
<message><source>Also write the made parts as STL</source>
  <translation>Записати виготовлювані деталі також у STL</translation></message>
<message><source>An inching button that turns the machine at {rpm:.2g} rpm only while it is held and the hood is shut; a brake that closes whenever the motor has no power; and seeing that the locking pin is back in its rest before the hood is shut.</source>
  <translation>Кнопка поштовхового ходу, що обертає машину з частотою {rpm:.2g} об/хв, лише поки її утримують і ковпак зачинено; гальмо, що замикається щоразу, коли двигун знеструмлено; і нагляд за тим, щоб стопорний палець повертали в гніздо, перш ніж зачинити ковпак.</translation></message>
<message><source>Angle tolerance</source>
  <translation>Допуск кутів</translation></message>
<message><source>Animate</source>
  <translation>Анімувати</translation></message>
<message><source>Apply it?</source>
  <translation>Застосувати?</translation></message>
<message><source>As a kit, it is sized for {life}.</source>
  <translation>Як набір, її розраховано на {life}.</translation></message>
<message><source>Assembly of a hinged container</source>
  <translation>Умова складання шарнірної ємності</translation></message>
<message><source>At pin 1</source>
  <translation>На осі 1</translation></message>
<message><source>At pin 2</source>
  <translation>На осі 2</translation></message>
<message><source>At the dead centres rigid links would need forces without bound. Near them, the joints' forces are reported as if the crank kept a small lever arm.</source>
  <translation>У мертвих положеннях жорстким ланкам потрібні були б необмежені сили. Поблизу них сили в парах наведено так, ніби кривошип зберігає мале плече.</translation></message>
<message><source>At {angle}° the mouth points down by {fall:.0f}°, {above:.0f} mm above a bin of {width:g} × {depth:g} × {height:g} mm and {within:.0f} mm within its rim.</source>
  <translation>За {angle}° горловина нахилена донизу на {fall:.0f}°, на {above:.0f} мм вище за ящик {width:g} × {depth:g} × {height:g} мм і на {within:.0f} мм усередині його краю.</translation></message>
<message><source>Balance the ends…</source>
  <translation>Зрівняти торці…</translation></message>
<message><source>Base</source>
  <translation>Базовий</translation></message>
<message><source>Bearing</source>
  <translation>Підшипник</translation></message>
<message><source>Bearing life</source>
  <translation>Ресурс підшипників</translation></message>
<message><source>Belt</source>
  <translation>Пас</translation></message>
<message><source>Belt centre distance</source>
  <translation>Міжосьова відстань пасової передачі</translation></message>
<message><source>Belt length</source>
  <translation>Довжина паса</translation></message>
<message><source>Bench mixer, 2 l</source>
  <translation>Настільний змішувач, 2 л</translation></message>
<message><source>Besides pressing its seal, the lid's clamp holds {force:.0f} N. With the charge thrown against the lid, {need:.0f} N is needed.</source>
  <translation>Крім стискання ущільнення, хомут кришки тримає {force:.0f} Н. Коли завантаження б'є в кришку, потрібно {need:.0f} Н.</translation></message>
<message><source>Between the axes of slotted link and crank (e). Automatic: what balances the machine.</source>
  <translation>Між осями куліси та кривошипа (e). Автоматично: таке, що вирівнює рух машини.</translation></message>
<message><source>Between the container's pins (c): the shortest of a sliding container, the first length of a hinged one.</source>
  <translation>Між осями ємності (c): найменша для розсувної ємності, перша довжина для шарнірної.</translation></message>
<message><source>Between the hinge centres (d).</source>
  <translation>Між центрами шарнірів (d).</translation></message>
<message><source>Between the joint's two shafts (γ). Automatic: what balances the machine.</source>
  <translation>Між двома валами карданного шарніра (γ). Автоматично: такий, що вирівнює рух машини.</translation></message>
<message><source>Bill of materials</source>
  <translation>Специфікація</translation></message>
<message><source>Bin, depth</source>
  <translation>Ящик, глибина</translation></message>
<message><source>Bin, height</source>
  <translation>Ящик, висота</translation></message>
<message><source>Bin, width</source>
  <translation>Ящик, ширина</translation></message>
<message><source>Bolt it down with its {count} {name}: each bears up to {load:.0f} N, where {limit:g} N is allowed.</source>
  <translation>Закріпіть її кріпленням {count} × {name}: на кожне припадає до {load:.0f} Н, а допускається {limit:g} Н.</translation></message>
<message><source>Bolt it down: set mounting to anchors.</source>
  <translation>Закріпіть її: задайте для mounting значення anchors.</translation></message>
<message><source>Both the mechanism and the drive are kept. Untick “keep” at either.</source>
  <translation>Залишено і механізм, і привод. Зніміть позначку «залишити» біля одного з них.</translation></message>
<message><source>Brake, at the motor's output</source>
  <translation>Гальмо, на вихідному валу двигуна</translation></message>
<message><source>Bush life</source>
  <translation>Ресурс втулок</translation></message>
<message><source>By a hand key, or inched by a motor with a brake. Automatic: by hand, unless that takes over 200 N or the drive is direct.</source>
  <translation>Ключем вручну або поштовховим ходом двигуна з гальмом. Автоматично: вручну, якщо на це треба не більше 200 Н і привод не прямий.</translation></message>
<message><source>Cancel</source>
  <translation>Скасувати</translation></message>
<message><source>Cannot write {path}: {reason}</source>
  <translation>Не вдається записати {path}: {reason}</translation></message>
<message><source>Cardan</source>
  <translation>Карданна передача</translation></message>
<message><source>Cardan angle</source>
  <translation>Кут кардана</translation></message>
<message><source>Carrying crank's radius</source>
  <translation>Радіус несучого кривошипа</translation></message>
<message><source>Chain</source>
  <translation>Ланцюг</translation></message>
<message><source>Chain centre distance</source>
  <translation>Міжосьова відстань ланцюгової передачі</translation></message>
<message><source>Chain direction</source>
  <translation>Напрям ланцюга</translation></message>
<message><source>Chain links</source>
  <translation>Ланок ланцюга</translation></message>
<message><source>Chain tensioner</source>
  <translation>Ланцюг із натяжним пристроєм</translation></message>
<message><source>Change the machine's inputs</source>
  <translation>Змінити вхідні дані машини</translation></message>
<message><source>Charge</source>
  <translation>Завантаження</translation></message>
<message><source>Charge at the floor</source>
  <translation>Завантаження біля дна</translation></message>
<message><source>Charge at the lid</source>
  <translation>Завантаження біля кришки</translation></message>
<message><source>Charge in free flight</source>
  <translation>Завантаження у вільному польоті</translation></message>
<message><source>Charge in the middle</source>
  <translation>Завантаження посередині</translation></message>
<message><source>Charge place</source>
  <translation>Місце завантаження</translation></message>
<message><source>Check</source>
  <translation>Перевірити</translation></message>
<message><source>Check the solids</source>
  <translation>Перевірити тіла</translation></message>
<message><source>Checking the real solids…</source>
  <translation>Перевірка справжніх тіл…</translation></message>
<message><source>Choose for me</source>
  <translation>Вибрати за мене</translation></message>
<message><source>Choose for me leaves this as it is.</source>
  <translation>«Вибрати за мене» цього не змінює.</translation></message>
<message><source>Clearance</source>
  <translation>Зазор</translation></message>
<message><source>Clearance needed</source>
  <translation>Потрібний зазор</translation></message>
<message><source>Clevis cheeks</source>
  <translation>Щоки вилок валів</translation></message>
<message><source>Collision energy a turn, half at pin 1</source>
  <translation>Енергія зіткнень за оберт, половина біля пальця 1</translation></message>
<message><source>Collision energy a turn, half at pin 2</source>
  <translation>Енергія зіткнень за оберт, половина біля пальця 2</translation></message>
<message><source>Collision energy, pin 2 over pin 1</source>
  <translation>Енергія зіткнень, палець 2 до пальця 1</translation></message>
<message><source>Compare</source>
  <translation>Порівняння</translation></message>
<message><source>Compare five speeds, from half to one and a half times its own</source>
  <translation>Порівняти п’ять швидкостей, від половини до півтори власної</translation></message>
<message><source>Compare its drives</source>
  <translation>Порівняти її приводи</translation></message>
<message><source>Compare…</source>
  <translation>Порівняти…</translation></message>
<message><source>Construction</source>
  <translation>Конструкція</translation></message>
<message><source>Container</source>
  <translation>Ємність</translation></message>
<message><source>Container material</source>
  <translation>Матеріал ємності</translation></message>
<message><source>Container wall</source>
  <translation>Стінка ємності</translation></message>
<message><source>Crank</source>
  <translation>Кривошип</translation></message>
<message><source>Crank length</source>
  <translation>Довжина кривошипа</translation></message>
<message><source>Crank offset</source>
  <translation>Зміщення кривошипа</translation></message>
<message><source>Deleted parts that return</source>
  <translation>Видалені деталі, що повертаються</translation></message>
<message><source>Density ratio</source>
  <translation>Відношення густин</translation></message>
<message><source>Depth on the floor</source>
  <translation>Глибина по підлозі</translation></message>
<message><source>Design a tumbling machine</source>
  <translation>Спроєктувати галтувальну машину</translation></message>
<message><source>Direct</source>
  <translation>Прямий</translation></message>
<message><source>Do not build it yet. Errors: {errors}. Warnings: {warnings}.</source>
  <translation>Поки що не будуйте. Помилок: {errors}. Попереджень: {warnings}.</translation></message>
<message><source>Do not rely on its powers and forces. More turns and particles would do.</source>
  <translation>Не покладайтеся на його потужності та сили. Допоможе більше обертів і частинок.</translation></message>
<message><source>Drawing the sheets…</source>
  <translation>Креслення аркушів…</translation></message>
<message><source>Drawings need {names}, which this FreeCAD lacks. A complete FreeCAD would do; on Debian, install python3-matplotlib.</source>
  <translation>Для креслень потрібно {names}, а в цьому FreeCAD цього немає. Підійде повний FreeCAD; у Debian установіть python3-matplotlib.</translation></message>
<message><source>Drive</source>
  <translation>Привод</translation></message>
<message><source>Driven shaft</source>
  <translation>Ведений вал</translation></message>
<message><source>Driven shaft, fastest</source>
  <translation>Ведений вал, найбільша швидкість</translation></message>
<message><source>Driven shaft, slowest</source>
  <translation>Ведений вал, найменша швидкість</translation></message>
<message><source>Driven shaft, unevenness</source>
  <translation>Ведений вал, нерівномірність</translation></message>
<message><source>Driven slider</source>
  <translation>Повзун веденого вала</translation></message>
<message><source>Driven, without the drive</source>
  <translation>Ведений, без привода</translation></message>
<message><source>Drives a sliding shaft. Run across the guide, it turns that all but evenly.</source>
  <translation>Приводить рухомий вал. Упоперек напрямної обертає його майже рівномірно.</translation></message>
<message><source>Driving shaft</source>
  <translation>Ведучий вал</translation></message>
<message><source>Driving shaft, fastest</source>
  <translation>Ведучий вал, найбільша швидкість</translation></message>
<message><source>Driving shaft, slowest</source>
  <translation>Ведучий вал, найменша швидкість</translation></message>
<message><source>Driving shaft, unevenness</source>
  <translation>Ведучий вал, нерівномірність</translation></message>
<message><source>Driving slider</source>
  <translation>Повзун ведучого вала</translation></message>
<message><source>Driving, without the drive</source>
  <translation>Ведучий, без привода</translation></message>
<message><source>Dust, fumes and explosion protection, and the markings that the law asks for.</source>
  <translation>Захист від пилу, випарів і вибуху та маркування, якого вимагає закон.</translation></message>
<message><source>Each is sized for {volume:.3g} l and {charge:.3g} kg at {speed:.4g} rpm. Yours is in bold. Click a heading to sort.</source>
  <translation>Кожну розраховано на {volume:.3g} л і {charge:.3g} кг при {speed:.4g} об/хв. Вашу виділено жирним. Клацніть заголовок, щоб упорядкувати.</translation></message>
<message><source>Edit machine…</source>
  <translation>Редагувати машину…</translation></message>
<message><source>Elbow's bend, greatest</source>
  <translation>Згин коліна, найбільший</translation></message>
<message><source>Elbow's bend, least</source>
  <translation>Згин коліна, найменший</translation></message>
<message><source>End discs</source>
  <translation>Торцеві диски</translation></message>
<message><source>Energy balance</source>
  <translation>Баланс енергії</translation></message>
<message><source>Error</source>
  <translation>Помилка</translation></message>
<message><source>Even tumbling</source>
  <translation>Рівномірне галтування</translation></message>
<message><source>Evens out the two ends, at a low pressure angle. It needs a chain and a shaft more.</source>
  <translation>Вирівнює рух торців за малого кута тиску. Потрібні ланцюг і ще один вал.</translation></message>
<message><source>Evens out the two ends, with no chain. A steep joint wears.</source>
  <translation>Вирівнює рух торців без ланцюга. За великого кута шарнір зношується.</translation></message>
<message><source>Export STEP</source>
  <translation>Експорт STEP</translation></message>
<message><source>Export STEP…</source>
  <translation>Експортувати STEP…</translation></message>
<message><source>Export animation</source>
  <translation>Експорт анімації</translation></message>
<message><source>Export animation…</source>
  <translation>Експортувати анімацію…</translation></message>
<message><source>Export drawings</source>
  <translation>Експорт креслень</translation></message>
<message><source>Export drawings…</source>
  <translation>Експортувати креслення…</translation></message>
<message><source>Export it all the same?</source>
  <translation>Усе одно експортувати?</translation></message>
<message><source>Few, coarse spheres overstate this. If it holds with 2000, size the machine for a charge_mass {times:.2g} times this one.</source>
  <translation>Нечисленні великі кулі завищують це значення. Якщо воно підтвердиться з 2000, розрахуйте машину на charge_mass у {times:.2g} раза більшу за цю.</translation></message>
<message><source>Filament</source>
  <translation>Філамент</translation></message>
<message><source>Filament, with the jigs</source>
  <translation>Філамент разом із кондукторами</translation></message>
<message><source>Fill</source>
  <translation>Заповнення</translation></message>
<message><source>Film one turn, or a mixing run, as GIF or MP4</source>
  <translation>Зняти один оберт або змішування як GIF чи MP4</translation></message>
<message><source>Filming…</source>
  <translation>Зйомка…</translation></message>
<message><source>Find the mechanism and the drive of the lightest machine that passes.</source>
  <translation>Знайти механізм і привод найлегшої машини, що проходить перевірки.</translation></message>
<message><source>Find the setting that shakes both ends alike</source>
  <translation>Знайти налаштування, за якого обидва торці струшуються однаково</translation></message>
<message><source>Findings</source>
  <translation>Висновки</translation></message>
<message><source>Finish the task that is open first.</source>
  <translation>Спершу завершіть відкрите завдання.</translation></message>
<message><source>First natural frequency</source>
  <translation>Перша власна частота</translation></message>
<message><source>Fits</source>
  <translation>Посадки</translation></message>
<message><source>Fixed shafts and pin joints alone, for dusty work. It moves lopsidedly.</source>
  <translation>Нерухомі вали й лише шарніри, для роботи в пилу. Рухається несиметрично.</translation></message>
<message><source>Fix…</source>
  <translation>Виправити…</translation></message>
<message><source>Floor mixer, 50 l</source>
  <translation>Підлоговий змішувач, 50 л</translation></message>
<message><source>Folder for the run</source>
  <translation>Тека для розрахунку</translation></message>
<message><source>Folder for the workshop pack</source>
  <translation>Тека для комплекту документації</translation></message>
<message><source>Folder of a mixing run</source>
  <translation>Тека розрахунку змішування</translation></message>
<message><source>Footprint</source>
  <translation>Займана площа</translation></message>
<message><source>For</source>
  <translation>Для чого</translation></message>
<message><source>For study: it can stall or turn back at each of its eight dead centres.</source>
  <translation>Для дослідження: у кожному з восьми мертвих положень може зупинитися або повернути назад.</translation></message>
<message><source>Force balance</source>
  <translation>Баланс сил</translation></message>
<message><source>Force of the straps or the lid's clamp</source>
  <translation>Зусилля ременів чи хомута кришки</translation></message>
<message><source>Force that a hand key takes</source>
  <translation>Потрібне зусилля на ключі</translation></message>
<message><source>Forgives inexact parts and takes any drive. The usual first choice.</source>
  <translation>Терпить неточні деталі й допускає будь-який привод. Звичайний перший вибір.</translation></message>
<message><source>Forgives inexact parts with ball bearings alone: no slide to keep clean.</source>
  <translation>Терпить неточні деталі, маючи лише кулькові підшипники: немає напрямної, яку треба чистити.</translation></message>
<message><source>Forgives inexact parts with no link more than the classic. Its slots wear.</source>
  <translation>Терпить неточні деталі, маючи стільки ж ланок, як класичний. Його пази зношуються.</translation></message>
<message><source>Fork length</source>
  <translation>Довжина вилки</translation></message>
<message><source>Fork material</source>
  <translation>Матеріал вилок</translation></message>
<message><source>Fork thickness</source>
  <translation>Товщина вилки</translation></message>
<message><source>Formula</source>
  <translation>Формула</translation></message>
<message><source>Formulas and sources</source>
  <translation>Формули та джерела</translation></message>
<message><source>Frame beams</source>
  <translation>Балки станини</translation></message>
<message><source>Frame material</source>
  <translation>Матеріал станини</translation></message>
<message><source>Frame rails</source>
  <translation>Полози станини</translation></message>
<message><source>Friction</source>
  <translation>Тертя</translation></message>
<message><source>Friction loads the joints, and that load adds {share:.0%} to the friction. At 100% the linkage would wedge itself. {verdict}</source>
  <translation>Тертя навантажує шарніри, і це навантаження додає до тертя ще {share:.0%}. За 100% механізм заклинив би сам себе. {verdict}</translation></message>
<message><source>From</source>
  <translation>Джерело</translation></message>
<message><source>From a fork's hinge to its pins (b). Automatic: the shortest that clears.</source>
  <translation>Від шарніра вилки до її осей (b). Автоматично: найкоротша, за якої є зазор.</translation></message>
<message><source>From behind, without the guard</source>
  <translation>Ззаду, без огородження</translation></message>
<message><source>From lid to floor; of twin containers, both together.</source>
  <translation>Від кришки до дна; для двох ємностей — обидві разом.</translation></message>
<message><source>From the container's own hinge to pin 2 (c₂).</source>
  <translation>Від власного шарніра ємності до осі 2 (c₂).</translation></message>
<message><source>From the front</source>
  <translation>Спереду</translation></message>
<message><source>From the rocker's pivot to the driven shaft (vertical) or to hinge 2 (horizontal).</source>
  <translation>Від осі коромисла до веденого вала (вертикальне) або до шарніра 2 (горизонтальне).</translation></message>
<message><source>From the shortest</source>
  <translation>Від найменшої відстані</translation></message>
<message><source>Front plate</source>
  <translation>Передня плита</translation></message>
<message><source>Gap between {first} and {second}</source>
  <translation>Зазор: {first} і {second}</translation></message>
<message><source>Geared motor's output speed</source>
  <translation>Вихідна швидкість мотор-редуктора</translation></message>
<message><source>Greatest deflection of the container</source>
  <translation>Найбільший прогин ємності</translation></message>
<message><source>Greatest joint force</source>
  <translation>Найбільша сила в парі</translation></message>
<message><source>Guard</source>
  <translation>Огородження</translation></message>
<message><source>Guard and daily use</source>
  <translation>Огородження та щоденна робота</translation></message>
<message><source>Guard distance</source>
  <translation>Відстань до огородження</translation></message>
<message><source>Half at pin 1</source>
  <translation>Половина біля пальця 1</translation></message>
<message><source>Half at pin 2</source>
  <translation>Половина біля пальця 2</translation></message>
<message><source>Hand key</source>
  <translation>Ключ для провертання</translation></message>
<message><source>Held by</source>
  <translation>Чим утримується</translation></message>
<message><source>Held by screws, or by a clamp that needs no tool.</source>
  <translation>Кріпиться гвинтами або хомутом, якому не потрібен інструмент.</translation></message>
<message><source>Hide or show the guard</source>
  <translation>Сховати чи показати огородження</translation></message>
<message><source>Hinged link</source>
  <translation>Шарнірна ланка</translation></message>
<message><source>Holding the guard against what may be thrown, and against children: its openings are checked for persons from 14 years, and its strength is not checked.</source>
  <translation>Перевірка огородження на удар викинутих предметів і на доступ дітей: його отвори перевірено для осіб від 14 років, а міцність не перевірено.</translation></message>
<message><source>Hole allowance</source>
  <translation>Припуск на отвори</translation></message>
<message><source>Horizontal rocker</source>
  <translation>Горизонтальне коромисло</translation></message>
<message><source>How far each axis of the linkage may be off, either way.</source>
  <translation>На скільки кожна вісь механізму може відхилятися в будь-який бік.</translation></message>
<message><source>How far each length of the linkage may be off, either way.</source>
  <translation>На скільки кожна довжина механізму може відхилятися в будь-який бік.</translation></message>
<message><source>How it is built: welded in a workshop, or as a kit with a printer, a saw and a drill.</source>
  <translation>Як її виготовляють: зварюють у майстерні або складають як набір за допомогою принтера, пилки й дриля.</translation></message>
<message><source>How long bushes and slides must run before they are replaced.</source>
  <translation>Скільки мають пропрацювати втулки й напрямні до заміни.</translation></message>
<message><source>How many MPI processes share each run.</source>
  <translation>Скільки процесів MPI ділять кожен розрахунок.</translation></message>
<message><source>How many runs to make, each with the next seed. They give the spread.</source>
  <translation>Скільки зробити розрахунків, кожен із наступним зерном. Вони дають розкид.</translation></message>
<message><source>How many spheres make up the charge. Automatic: 2000, unless their size is given.</source>
  <translation>Зі скількох куль складається завантаження. Автоматично: 2000, якщо не задано їхній розмір.</translation></message>
<message><source>How many turns to run.</source>
  <translation>Скільки обертів розрахувати.</translation></message>
<message><source>How much wider holes are in the files for printing. The test piece shows it.</source>
  <translation>Наскільки ширші отвори у файлах для друку. Це показує пробна деталь.</translation></message>
<message><source>Idler's height, greatest</source>
  <translation>Висота натяжної зірочки, найбільша</translation></message>
<message><source>Idler's height, least</source>
  <translation>Висота натяжної зірочки, найменша</translation></message>
<message><source>Idler's travel across the guide</source>
  <translation>Хід натяжної зірочки впоперек напрямної</translation></message>
<message><source>Idler's travel along the guide</source>
  <translation>Хід натяжної зірочки вздовж напрямної</translation></message>
<message><source>In step {number} of the assembly, {first} runs into {second} on its way.</source>
  <translation>На кроці складання {number} деталь «{first}» дорогою наштовхується на деталь «{second}».</translation></message>
<message><source>In step {number} of the assembly, {second} leaves no room for the tool that fits {first}.</source>
  <translation>На кроці складання {number} деталь «{second}» не лишає місця для інструмента, яким ставлять деталь «{first}».</translation></message>
<message><source>In {doing}, {first} runs into {second}.</source>
  <translation>Під час дії «{doing}» {first} натикається на {second}.</translation></message>
<message><source>Inching</source>
  <translation>Поштовховий хід</translation></message>
<message><source>Inching speed</source>
  <translation>Частота поштовхового ходу</translation></message>
<message><source>Index across, at the end</source>
  <translation>Індекс упоперек, наприкінці</translation></message>
<message><source>Index along, at the end</source>
  <translation>Індекс уздовж, наприкінці</translation></message>
<message><source>Input</source>
  <translation>Параметр</translation></message>
<message><source>Inputs</source>
  <translation>Вхідні дані</translation></message>
<message><source>Inside diameter</source>
  <translation>Внутрішній діаметр</translation></message>
<message><source>Inside length</source>
  <translation>Внутрішня довжина</translation></message>
<message><source>It can stand free.</source>
  <translation>Вона може стояти без кріплення.</translation></message>
<message><source>It does not jam.</source>
  <translation>Заклинювання немає.</translation></message>
<message><source>It goes together in {count} steps: no unit touches another on its way, and every screw and circlip has room for its tool.</source>
  <translation>Кроків складання: {count}. Жоден вузол дорогою не зачіпає іншого, і біля кожного гвинта та стопорного кільця є місце для інструмента.</translation></message>
<message><source>It is about {more:.0f} kg heavier, so it was not sized in full.</source>
  <translation>Важча приблизно на {more:.0f} кг, тому повністю її не розраховано.</translation></message>
<message><source>It is near jamming: lower the friction, or choose another mechanism.</source>
  <translation>Близько до заклинювання: зменште тертя або виберіть інший механізм.</translation></message>
<message><source>It jams: lower the friction, or choose another mechanism.</source>
  <translation>Механізм заклинює: зменште тертя або виберіть інший механізм.</translation></message>
<message><source>It mixes soonest with {choice}, in {time:.1f} s. A lead that is less than the range between seeds may be chance.</source>
  <translation>Найшвидше змішує варіант {choice}: за {time:.1f} с. Перевага, менша за розкид між повторами, може бути випадковою.</translation></message>
<message><source>It passes, but is {more:.1f} kg heavier.</source>
  <translation>Проходить перевірки, але важча на {more:.1f} кг.</translation></message>
<message><source>It will take about {time}.</source>
  <translation>Це триватиме близько {time}.</translation></message>
<message><source>It would sink in and come loose. Choose a larger pin_diameter, or less load.</source>
  <translation>Він вдавиться й ослабне. Виберіть більший pin_diameter або менше навантаження.</translation></message>
<message><source>Its mass goes from {before:.0f} to {after:.0f} kg.</source>
  <translation>Її маса зміниться з {before:.0f} на {after:.0f} кг.</translation></message>
<message><source>Its motor would run at {hertz:.0f} Hz; {most:g} Hz is allowed.</source>
  <translation>Його двигун працював би на {hertz:.0f} Гц; допускається {most:g} Гц.</translation></message>
<message><source>Jar</source>
  <translation>Банка</translation></message>
<message><source>Jar diameter</source>
  <translation>Діаметр банки</translation></message>
<message><source>Jar height</source>
  <translation>Висота банки</translation></message>
<message><source>Joint forces and torque</source>
  <translation>Сили в парах і крутний момент</translation></message>
<message><source>Keep the run in a folder, for later or for ParaView</source>
  <translation>Зберегти розрахунок у теці, на потім або для ParaView</translation></message>
<message><source>Keep this pose in the document</source>
  <translation>Зберегти це положення в документі</translation></message>
<message><source>Keeps the driven shaft fixed. It needs a sprung chain with large sprockets.</source>
  <translation>Ведений вал нерухомий. Потрібен підпружинений ланцюг із великими зірочками.</translation></message>
<message><source>Key</source>
  <translation>Шпонка</translation></message>
<message><source>Key length</source>
  <translation>Довжина шпонки</translation></message>
<message><source>Kit for a jar of 110 × 220</source>
  <translation>Набір для банки 110 × 220</translation></message>
<message><source>Least gap</source>
  <translation>Найменший зазор</translation></message>
<message><source>Least safety factor in fatigue</source>
  <translation>Найменший коефіцієнт запасу втомної міцності</translation></message>
<message><source>Leave more of the sizes to the solver, or ask for less clearance.</source>
  <translation>Доручіть розв’язувачу більше розмірів або зменште потрібний зазор.</translation></message>
<message><source>Leave motor_power and shaft_diameter automatic, or lower the speed or the charge. If no worm gearbox is large enough then, set drive to belt, which has larger ones.</source>
  <translation>Залиште motor_power і shaft_diameter автоматичними або зменште швидкість чи завантаження. Якщо й тоді жодного черв'ячного редуктора не досить, задайте для drive значення belt: там редуктори більші.</translation></message>
<message><source>Leave pin_diameter and the thicknesses automatic, or be ready to rework those parts.</source>
  <translation>Залиште pin_diameter і товщини автоматичними або будьте готові доопрацювати ці деталі.</translation></message>
<message><source>Leaving it out</source>
  <translation>Автоматичне значення</translation></message>
<message><source>Left to the builder</source>
  <translation>Що лишається виробникові</translation></message>
<message><source>Length tolerance</source>
  <translation>Допуск довжин</translation></message>
<message><source>Lengthen the forks, or choose a smaller container.</source>
  <translation>Подовжте вилки або виберіть меншу ємність.</translation></message>
<message><source>Let the motor do it: set turning to inching.</source>
  <translation>Нехай це робить двигун: задайте для turning значення inching.</translation></message>
<message><source>Let the solver choose. Typing a value sets it.</source>
  <translation>Доручити вибір розв’язувачу. Введене значення стає заданим.</translation></message>
<message><source>Lid</source>
  <translation>Кришка</translation></message>
<message><source>Life</source>
  <translation>Довговічність</translation></message>
<message><source>Linkage</source>
  <translation>Важільний механізм</translation></message>
<message><source>List what every check has found</source>
  <translation>Показати висновки всіх перевірок</translation></message>
<message><source>List what this release would build differently, and rebuild it so</source>
  <translation>Показати, що цей випуск побудував би інакше, і перебудувати машину</translation></message>
<message><source>Locking pin</source>
  <translation>Стопорний палець</translation></message>
<message><source>Looking for a setting that shakes both ends alike…</source>
  <translation>Пошук налаштування, за якого обидва торці струшуються однаково…</translation></message>
<message><source>Looking for the lightest machine that passes…</source>
  <translation>Пошук найлегшої машини, що проходить перевірки…</translation></message>
<message><source>Lower the speed or the charge, or choose a larger {name} if there is one.</source>
  <translation>Зменште швидкість чи завантаження або виберіть більше значення {name}, якщо таке є.</translation></message>
<message><source>Lower the speed or the charge, or have the lid screwed.</source>
  <translation>Зменште швидкість чи завантаження або кріпіть кришку гвинтами.</translation></message>
<message><source>Lower the speed or the charge.</source>
  <translation>Зменште швидкість чи завантаження.</translation></message>
<message><source>Lowest jar that needs no block</source>
  <translation>Найнижча банка, якій не потрібна підкладка</translation></message>
<message><source>Machine</source>
  <translation>Машина</translation></message>
<message><source>Mass of the frame</source>
  <translation>Маса рами</translation></message>
<message><source>Mass, empty</source>
  <translation>Маса без завантаження</translation></message>
<message><source>Mass, kg</source>
  <translation>Маса, кг</translation></message>
<message><source>Material</source>
  <translation>Матеріал</translation></message>
<message><source>Mean force that holds the charge up</source>
  <translation>Середня сила, що тримає завантаження</translation></message>
<message><source>Mean motor power</source>
  <translation>Середня потужність двигуна</translation></message>
<message><source>Mean power allowed for a loose charge</source>
  <translation>Середня потужність, закладена на сипке завантаження</translation></message>
<message><source>Mean power into the charge</source>
  <translation>Середня потужність, що йде в завантаження</translation></message>
<message><source>Mean power that the contacts lose</source>
  <translation>Середня потужність, втрачена в контактах</translation></message>
<message><source>Measure gaps and overlaps on the real solids. It is slow</source>
  <translation>Виміряти зазори й перетини на справжніх тілах. Це повільно</translation></message>
<message><source>Measured on the real solids:</source>
  <translation>Виміряно на справжніх тілах:</translation></message>
<message><source>Measuring how long it runs on. If a hand can reach it before it stands, it needs a brake, or a switch that locks the hood.</source>
  <translation>Вимірювання часу вибігу. Якщо рука може дістатися машини до її зупинки, потрібне гальмо або вимикач, що замикає ковпак.</translation></message>
<message><source>Mechanism</source>
  <translation>Механізм</translation></message>
<message><source>Mechanism: {mechanism}. Drive: {drive}. {volume:.3g} l at {speed:.4g} rpm.</source>
  <translation>Механізм: {mechanism}. Привод: {drive}. {volume:.3g} л при {speed:.4g} об/хв.</translation></message>
<message><source>Mixing</source>
  <translation>Змішування</translation></message>
<message><source>Mixing index</source>
  <translation>Індекс змішування</translation></message>
<message><source>Mobility by Somov–Malyshev</source>
  <translation>Рухомість за Сомовим — Малишевим</translation></message>
<message><source>Mobility by rank</source>
  <translation>Рухомість за рангом</translation></message>
<message><source>More settings</source>
  <translation>Інші параметри</translation></message>
<message><source>Motion and clearance</source>
  <translation>Рух і зазори</translation></message>
<message><source>Motor</source>
  <translation>Двигун</translation></message>
<message><source>Motor and drive</source>
  <translation>Двигун і привод</translation></message>
<message><source>Motor posts</source>
  <translation>Стояки двигуна</translation></message>
<message><source>Motor power</source>
  <translation>Потужність двигуна</translation></message>
<message><source>Motor rating to buy</source>
  <translation>Потрібна номінальна потужність</translation></message>
<message><source>Mounting</source>
  <translation>Встановлення</translation></message>
<message><source>Narrowest jar that the straps hold</source>
  <translation>Найвужча банка, яку тримають ремені</translation></message>
<message><source>New machine…</source>
  <translation>Нова машина…</translation></message>
<message><source>New parts</source>
  <translation>Нові деталі</translation></message>
<message><source>No errors. Warnings to decide on: {warnings}.</source>
  <translation>Помилок немає. Попереджень, що чекають на рішення: {warnings}.</translation></message>
<message><source>No font on this computer has {letters}, so the drawings show boxes in “{label}”. Install a font that has, such as Noto Sans for that script, and restart FreeCAD; or change the label.</source>
  <translation>Жоден шрифт на цьому комп’ютері не має знаків {letters}, тому на кресленнях у «{label}» стоять квадрати. Установіть шрифт із цими знаками, наприклад Noto Sans для цієї писемності, і перезапустіть FreeCAD або змініть назву.</translation></message>
<message><source>No machine passes every check with these inputs. This one comes nearest.</source>
  <translation>З цими вхідними даними жодна машина не проходить усіх перевірок. Ця — найближча.</translation></message>
<message><source>No stock gear motor for this drive bears these loads.</source>
  <translation>Жоден серійний мотор-редуктор для цього привода не витримує таких навантажень.</translation></message>
<message><source>No stock part bears these loads: the largest {name} is {size:g} mm.</source>
  <translation>Жодна стандартна деталь не витримує таких навантажень: найбільше значення {name} — {size:g} мм.</translation></message>
<message><source>No two solids overlap at any of {count} shaft angles.</source>
  <translation>Жодні два тіла не перетинаються. Перевірено кутів вала: {count}.</translation></message>
<message><source>No.</source>
  <translation>№</translation></message>
<message><source>None was mixed by the end of its run. More turns would tell them apart.</source>
  <translation>У жодному варіанті суміш не стала однорідною до кінця моделювання. Щоб їх розрізнити, потрібно більше обертів.</translation></message>
<message><source>Nothing that was tried fixes this without making something else worse. Compare shows the other mechanisms and drives.</source>
  <translation>Жодна зі спроб не виправляє цього, не погіршивши чогось іншого. Порівняння покаже інші механізми та приводи.</translation></message>
<message><source>OK</source>
  <translation>Гаразд</translation></message>
<message><source>Of a kit's printed clevises.</source>
  <translation>Надрукованих вилок валів у наборі.</translation></message>
<message><source>Of every bushed pivot.</source>
  <translation>Усіх шарнірів із втулками.</translation></message>
<message><source>Of every key; the hubs follow.</source>
  <translation>Усіх шпонок; маточини змінюються відповідно.</translation></message>
<message><source>Of every shaft, at its bearings. The pivot of a vertical rocker or a crank is a quarter thicker.</source>
  <translation>Кожного вала, у його підшипниках. Вісь вертикального коромисла чи кривошипа на чверть товща.</translation></message>
<message><source>Of the disc on a container's end that carries its elbow or its rod's guide.</source>
  <translation>Диска на торці ємності, що несе її шарнір або напрямну штока.</translation></message>
<message><source>Of the guard's {count} openings, the tightest is a {opening}: it is {size:g} mm wide and {distance:.0f} mm from a moving part, where ISO 13857 asks for {needed:g} mm.</source>
  <translation>З отворів огородження (усього {count}) найменший запас має {opening}: ширина {size:g} мм і {distance:.0f} мм до рухомої деталі, а ISO 13857 вимагає {needed:g} мм.</translation></message>
<message><source>Of the smaller sprocket.</source>
  <translation>Меншої зірочки.</translation></message>
<message><source>Of {count} preloaded screws, {screw} presses hardest on its seat: {pressure:.0f} MPa on {part}, where {limit:.0f} MPa is allowed.</source>
  <translation>Із {count} затягнутих гвинтів найдужче тисне на опорну поверхню {screw}: {pressure:.0f} МПа на {part}, допустимо {limit:.0f} МПа.</translation></message>
<message><source>On the real solids</source>
  <translation>На справжніх тілах</translation></message>
<message><source>One container on fixed shafts, with a small slide outside it.</source>
  <translation>Одна ємність на нерухомих валах, із невеликою напрямною зовні.</translation></message>
<message><source>Only {gap:.1f} mm of the {limit:g} mm asked for is left between {first} and {second} at {angle:.0f}°.</source>
  <translation>Між {first} і {second} при {angle:.0f}° лишається тільки {gap:.1f} мм із потрібних {limit:g} мм.</translation></message>
<message><source>Open a mixing run…</source>
  <translation>Відкрити розрахунок змішування…</translation></message>
<message><source>Open or shut the hood</source>
  <translation>Відчинити чи зачинити ковпак</translation></message>
<message><source>Open the folder</source>
  <translation>Відкрити теку</translation></message>
<message><source>Open the report</source>
  <translation>Відкрити звіт</translation></message>
<message><source>Outside, at its widest.</source>
  <translation>Зовнішній, у найширшому місці.</translation></message>
<message><source>Outside, with its cap.</source>
  <translation>Зовнішня, разом із кришкою.</translation></message>
<message><source>Overlap of spheres</source>
  <translation>Перекриття куль</translation></message>
<message><source>Part</source>
  <translation>Деталь</translation></message>
<message><source>Particle friction</source>
  <translation>Тертя частинок</translation></message>
<message><source>Particle size</source>
  <translation>Розмір частинок</translation></message>
<message><source>Particles</source>
  <translation>Частинки</translation></message>
<message><source>Parts</source>
  <translation>Деталі</translation></message>
<message><source>Parts of another material</source>
  <translation>Деталі з іншого матеріалу</translation></message>
<message><source>Parts of another shape</source>
  <translation>Деталі іншої форми</translation></message>
<message><source>Parts that go</source>
  <translation>Деталі, що зникають</translation></message>
<message><source>Parts that move</source>
  <translation>Деталі, що зміщуються</translation></message>
<message><source>Parts that pass each other may come {size:.1f} mm closer than they are drawn: {loaded:.1f} mm under load, {play:.1f} mm through the play of worn joints, and {errors:.1f} mm through tolerances. The clearance is {kept:g} mm.</source>
  <translation>Деталі, що проходять одна повз одну, можуть зблизитися на {size:.1f} мм більше, ніж на моделі: {loaded:.1f} мм під навантаженням, {play:.1f} мм через люфт зношених шарнірів і {errors:.1f} мм через допуски. Зазор становить {kept:g} мм.</translation></message>
<message><source>Parts within their tolerances may not go together: {failing} of {count} chains of dimensions do not close. The worst is “{name}”, which comes to between {least:.2f} and {most:.2f} mm, and is up to {shortfall:.2f} mm out after adjusting.</source>
  <translation>Деталі в межах допусків можуть не скластися: не замикаються {failing} з {count} розмірних ланцюгів. Найгірший — «{name}»: від {least:.2f} до {most:.2f} мм, а після регулювання бракує до {shortfall:.2f} мм.</translation></message>
<message><source>Peak acceleration along the container</source>
  <translation>Найбільше прискорення вздовж ємності</translation></message>
<message><source>Peak acceleration at pin 1</source>
  <translation>Найбільше прискорення на осі 1</translation></message>
<message><source>Peak acceleration at pin 2</source>
  <translation>Найбільше прискорення на осі 2</translation></message>
<message><source>Peak acceleration, pin 2 over pin 1</source>
  <translation>Відношення прискорень, вісь 2 до осі 1</translation></message>
<message><source>Peak chain pull</source>
  <translation>Найбільший натяг ланцюга</translation></message>
<message><source>Peak force allowed for a loose charge</source>
  <translation>Найбільша сила, закладена на сипке завантаження</translation></message>
<message><source>Peak force on a container</source>
  <translation>Найбільша сила на ємність</translation></message>
<message><source>Peak motor power</source>
  <translation>Пікова потужність двигуна</translation></message>
<message><source>Peak motor torque</source>
  <translation>Піковий момент двигуна</translation></message>
<message><source>Peak shaft torque</source>
  <translation>Піковий момент на валу</translation></message>
<message><source>Peak shaft torque, charge at the worse end</source>
  <translation>Піковий момент на валу, завантаження в гіршому кінці</translation></message>
<message><source>Peak shaft torque, without friction</source>
  <translation>Найбільший момент на валу, без тертя</translation></message>
<message><source>Peak shaking force</source>
  <translation>Найбільша неврівноважена сила</translation></message>
<message><source>Picks the spheres' sizes and first places.</source>
  <translation>Визначає розміри та початкові місця куль.</translation></message>
<message><source>Pin diameter</source>
  <translation>Діаметр осей</translation></message>
<message><source>Pin distance</source>
  <translation>Відстань між осями</translation></message>
<message><source>Pin distance, greatest</source>
  <translation>Відстань між осями, найбільша</translation></message>
<message><source>Pin distance, least</source>
  <translation>Відстань між осями, найменша</translation></message>
<message><source>Pin in slot</source>
  <translation>Вісь у пазу</translation></message>
<message><source>Piston</source>
  <translation>Поршень</translation></message>
<message><source>Pivot, below the shafts</source>
  <translation>Вісь коромисла, нижче валів</translation></message>
<message><source>Play a run that was kept in a folder</source>
  <translation>Відтворити розрахунок, збережений у теці</translation></message>
<message><source>Play needed in the joints</source>
  <translation>Потрібний люфт у парах</translation></message>
<message><source>Play or pause</source>
  <translation>Відтворення або пауза</translation></message>
<message><source>Play or pause the machine in true time</source>
  <translation>Відтворити рух машини в реальному часі або призупинити</translation></message>
<message><source>Play the assembly</source>
  <translation>Відтворити складання</translation></message>
<message><source>Plot</source>
  <translation>Графік</translation></message>
<message><source>Plot a result over a range of one input</source>
  <translation>Побудувати графік результату в діапазоні одного параметра</translation></message>
<message><source>Plots</source>
  <translation>Графіки</translation></message>
<message><source>Points</source>
  <translation>Точок</translation></message>
<message><source>Power into the charge</source>
  <translation>Потужність, що йде в завантаження</translation></message>
<message><source>Power of the collisions</source>
  <translation>Потужність зіткнень</translation></message>
<message><source>Pressing the emergency stop before the hood is lifted off.</source>
  <translation>Натискати аварійну зупинку, перш ніж знімати ковпак.</translation></message>
<message><source>Pressure angle</source>
  <translation>Кут тиску</translation></message>
<message><source>Pressure angle at the {where}: {angle:.1f}° ({status})</source>
  <translation>Кут тиску ({where}): {angle:.1f}° ({status})</translation></message>
<message><source>Pressure angles</source>
  <translation>Кути тиску</translation></message>
<message><source>Printer's bed</source>
  <translation>Стіл принтера</translation></message>
<message><source>Printing</source>
  <translation>Друк</translation></message>
<message><source>Proportions and speed ratio</source>
  <translation>Пропорції та відношення швидкостей</translation></message>
<message><source>Put the selected part's drawing on a TechDraw page</source>
  <translation>Помістити креслення вибраної деталі на сторінку TechDraw</translation></message>
<message><source>Qty</source>
  <translation>К-сть</translation></message>
<message><source>RMS motor power</source>
  <translation>Середньоквадратична потужність двигуна</translation></message>
<message><source>Range between seeds</source>
  <translation>Розмах між зернами</translation></message>
<message><source>Ranks</source>
  <translation>Процеси</translation></message>
<message><source>Rate</source>
  <translation>Темп</translation></message>
<message><source>Rear plate</source>
  <translation>Задня плита</translation></message>
<message><source>Redundant constraints by Somov–Malyshev</source>
  <translation>Надлишкові зв’язки за Сомовим — Малишевим</translation></message>
<message><source>Redundant constraints by rank</source>
  <translation>Надлишкові зв’язки за рангом</translation></message>
<message><source>Refused</source>
  <translation>Відхилено</translation></message>
<message><source>Replace them?</source>
  <translation>Замінити їх?</translation></message>
<message><source>Restitution</source>
  <translation>Відновлення</translation></message>
<message><source>Result</source>
  <translation>Результат</translation></message>
<message><source>Results</source>
  <translation>Результати</translation></message>
<message><source>Rocker and its pivot's depth</source>
  <translation>Коромисло та глибина його осі</translation></message>
<message><source>Rocker length</source>
  <translation>Довжина коромисла</translation></message>
<message><source>Rocker swing</source>
  <translation>Розмах коромисла</translation></message>
<message><source>Rows in one turn.</source>
  <translation>Рядків на один оберт.</translation></message>
<message><source>Rubber feet</source>
  <translation>Гумові опори</translation></message>
<message><source>Rubber feet, or anchors in the floor or bench. Automatic: feet, unless it would slide or tip.</source>
  <translation>Гумові ніжки або анкери в підлозі чи столі. Автоматично: ніжки, якщо машина не ковзатиме й не перекинеться.</translation></message>
<message><source>Run</source>
  <translation>Запустити</translation></message>
<message><source>Run this machine, and play it</source>
  <translation>Розрахувати цю машину й відтворити</translation></message>
<message><source>Runners-up:</source>
  <translation>Наступні варіанти:</translation></message>
<message><source>Second length</source>
  <translation>Друга довжина</translation></message>
<message><source>See how a charge of spheres mixes in it, on LAMMPS</source>
  <translation>Побачити, як у ній змішуються кулі, за допомогою LAMMPS</translation></message>
<message><source>Seed</source>
  <translation>Зерно</translation></message>
<message><source>Seeds</source>
  <translation>Кількість зерен</translation></message>
<message><source>Seeing that the locking pin and the hand key are used only with the hood open, and are back in their rests before it is shut.</source>
  <translation>Нагляд за тим, щоб стопорним пальцем і ключем користувалися лише за відчиненого ковпака й повертали їх у гнізда, перш ніж його зачинити.</translation></message>
<message><source>Select a made part first, such as a fork. Bought parts have no sheet.</source>
  <translation>Спершу виберіть виготовлювану деталь, наприклад вилку. Куповані деталі аркуша не мають.</translation></message>
<message><source>Service</source>
  <translation>Експлуатація</translation></message>
<message><source>Set by the expression {expression}</source>
  <translation>Задано виразом {expression}</translation></message>
<message><source>Setting {name} to {value} would do, for {mass:.0f} kg.</source>
  <translation>Досить задати для {name} значення {value}; маса буде {mass:.0f} кг.</translation></message>
<message><source>Shaft angle</source>
  <translation>Кут вала</translation></message>
<message><source>Shaft angle at which the drive is slowest</source>
  <translation>Кут вала, за якого привод найповільніший</translation></message>
<message><source>Shaft angle for emptying</source>
  <translation>Кут вала для розвантаження</translation></message>
<message><source>Shaft angle for filling</source>
  <translation>Кут вала для завантаження</translation></message>
<message><source>Shaft diameter</source>
  <translation>Діаметр валів</translation></message>
<message><source>Shaft distance</source>
  <translation>Відстань між валами</translation></message>
<message><source>Shaft distance and stroke</source>
  <translation>Відстань між валами та хід</translation></message>
<message><source>Shaft distance, greatest</source>
  <translation>Відстань між валами, найбільша</translation></message>
<message><source>Shaft distance, least</source>
  <translation>Відстань між валами, найменша</translation></message>
<message><source>Shaft speeds</source>
  <translation>Швидкості валів</translation></message>
<message><source>Shaft torque</source>
  <translation>Момент на валу</translation></message>
<message><source>Share of the charge in free flight</source>
  <translation>Частка завантаження у вільному польоті</translation></message>
<message><source>Sheet of this part</source>
  <translation>Аркуш цієї деталі</translation></message>
<message><source>Shortest bearing life</source>
  <translation>Найменший ресурс підшипника</translation></message>
<message><source>Shortest life of a bush or slide</source>
  <translation>Найменший ресурс втулки чи напрямної</translation></message>
<message><source>Show the machine going together, step by step</source>
  <translation>Показати складання машини крок за кроком</translation></message>
<message><source>Simulate mixing</source>
  <translation>Моделювання змішування</translation></message>
<message><source>Simulate mixing…</source>
  <translation>Змоделювати змішування…</translation></message>
<message><source>Simulated on LAMMPS for {turns} turns. Seeds: {seeds}; ± is half their range.</source>
  <translation>Змодельовано в LAMMPS, обертів: {turns}. Зерен: {seeds}; ± — половина їхнього розмаху.</translation></message>
<message><source>Simulating the charge…</source>
  <translation>Моделювання завантаження…</translation></message>
<message><source>Size ratio</source>
  <translation>Відношення розмірів</translation></message>
<message><source>Sizing a machine for each value…</source>
  <translation>Розрахунок машини для кожного значення…</translation></message>
<message><source>Slotted link</source>
  <translation>Куліса</translation></message>
<message><source>Smaller jars fit down to Ø{diameter:g} × {height:g} mm. Wrap a narrower one in foam, and stand a lower one on a block.</source>
  <translation>Підходять менші банки, до Ø{diameter:g} × {height:g} мм. Вужчу обгорніть поролоном, а нижчу поставте на підкладку.</translation></message>
<message><source>Source</source>
  <translation>Походження</translation></message>
<message><source>Spare bend needed</source>
  <translation>Потрібний запас згину</translation></message>
<message><source>Spare travel needed</source>
  <translation>Потрібний запас ходу</translation></message>
<message><source>Speed</source>
  <translation>Швидкість</translation></message>
<message><source>Speed ripple from the sliding sprocket</source>
  <translation>Пульсація швидкості від рухомої зірочки</translation></message>
<message><source>Sprocket teeth</source>
  <translation>Зубців зірочки</translation></message>
<message><source>Start from a preset…</source>
  <translation>Почати зі зразка…</translation></message>
<message><source>Static safety of a bearing</source>
  <translation>Статичний запас підшипника</translation></message>
<message><source>Status</source>
  <translation>Стан</translation></message>
<message><source>Step {n} of {count}: {title}</source>
  <translation>Крок {n} із {count}: {title}</translation></message>
<message><source>Steps</source>
  <translation>Кроків</translation></message>
<message><source>Stiffness</source>
  <translation>Жорсткість</translation></message>
<message><source>Stock or designation</source>
  <translation>Заготовка або позначення</translation></message>
<message><source>Stop, and go back to the document's pose</source>
  <translation>Зупинити й повернутися до положення з документа</translation></message>
<message><source>Strength</source>
  <translation>Міцність</translation></message>
<message><source>Stress in shafts, pins and forks</source>
  <translation>Напруження у валах, осях і вилках</translation></message>
<message><source>Stroke</source>
  <translation>Хід</translation></message>
<message><source>Sweep</source>
  <translation>Перебір</translation></message>
<message><source>Sweep…</source>
  <translation>Перебір…</translation></message>
<message><source>Swept envelope, greatest X</source>
  <translation>Зона руху, найбільше X</translation></message>
<message><source>Swept envelope, greatest Y</source>
  <translation>Зона руху, найбільше Y</translation></message>
<message><source>Swept envelope, greatest Z</source>
  <translation>Зона руху, найбільше Z</translation></message>
<message><source>Swept envelope, least X</source>
  <translation>Зона руху, найменше X</translation></message>
<message><source>Swept envelope, least Y</source>
  <translation>Зона руху, найменше Y</translation></message>
<message><source>Swept envelope, least Z</source>
  <translation>Зона руху, найменше Z</translation></message>
<message><source>Swing the guard's hood aside, or back</source>
  <translation>Відвести ковпак огородження вбік або повернути</translation></message>
<message><source>T-slot profile</source>
  <translation>Верстатний профіль</translation></message>
<message><source>T-slot profile and its brackets</source>
  <translation>верстатний профіль і його кутники</translation></message>
<message><source>Take the guard out of the picture, or put it back</source>
  <translation>Прибрати огородження з екрана або повернути</translation></message>
<message><source>Tensioner's base, greatest</source>
  <translation>Основа натяжного пристрою, найбільша</translation></message>
<message><source>Tensioner's base, least</source>
  <translation>Основа натяжного пристрою, найменша</translation></message>
<message><source>That bin holds {litres:.3g} l, so this charge needs a second.</source>
  <translation>Цей ящик уміщує {litres:.3g} л, тож для такого завантаження потрібен другий.</translation></message>
<message><source>That is with {names} left out too.</source>
  <translation>Це за умови, що не задано також {names}.</translation></message>
<message><source>The bearing pressure at {part} reaches {pressure:.1f} MPa; {limit:g} MPa is allowed.</source>
  <translation>Питомий тиск у деталі {part} сягає {pressure:.1f} МПа; допустимо {limit:g} МПа.</translation></message>
<message><source>The belt pulls with {pull:.0f} N; {limit:g} N is allowed.</source>
  <translation>Натяг паса {pull:.0f} Н; допустимо {limit:g} Н.</translation></message>
<message><source>The chain always pulls with the same strand.</source>
  <translation>Ланцюг завжди тягне тією самою гілкою.</translation></message>
<message><source>The chain pulls with {pull:.0f} N, a safety factor of {safety:.1f}; {wanted:g} is required.</source>
  <translation>Натяг ланцюга {pull:.0f} Н, коефіцієнт запасу {safety:.1f}; потрібно {wanted:g}.</translation></message>
<message><source>The charge is taken as a rigid mass with an allowance for being loose, and welds as sound. Starting and braking are not covered.</source>
  <translation>Завантаження вважається твердим тілом із запасом на сипкість, а шви — бездефектними. Пуск і гальмування не враховано.</translation></message>
<message><source>The charge is the machine's: {charge:.3g} kg that fill {fill:.0%} of it, at {speed:.4g} rpm.</source>
  <translation>Завантаження те саме, що в машини: {charge:.3g} кг, які заповнюють {fill:.0%} ємності, за {speed:.4g} об/хв.</translation></message>
<message><source>The charge would miss the bin. Use a chute, or a jar.</source>
  <translation>Завантаження висиплеться повз ящик. Скористайтеся лотком або банкою.</translation></message>
<message><source>The classic, with the fewest parts. It jams unless it is made exactly.</source>
  <translation>Класичний, із найменшою кількістю деталей. Заклинює, якщо виготовлений неточно.</translation></message>
<message><source>The coefficient of friction between spheres, and on the wall.</source>
  <translation>Коефіцієнт тертя між кулями та об стінку.</translation></message>
<message><source>The coefficient of friction in the bushes. Slides, faced with PTFE, take half.</source>
  <translation>Коефіцієнт тертя у втулках. Для напрямних із фторопластом береться половина.</translation></message>
<message><source>The container tube's thickness.</source>
  <translation>Товщина труби ємності.</translation></message>
<message><source>The container's bore.</source>
  <translation>Внутрішній діаметр ємності.</translation></message>
<message><source>The container's deflection under load is up to {size:.2f} mm; {limit:.1f} mm is allowed. That comes from: {shares}.</source>
  <translation>Пружне переміщення ємності під навантаженням — до {size:.2f} мм; дозволено {limit:.1f} мм. Складники: {shares}.</translation></message>
<message><source>The critical location in fatigue is the {site}, on {part}. Its stress range is {range:.0f} MPa, and its fatigue strength {strength:.0f} MPa for {life}: a safety factor of {safety:.2f}, where {wanted:g} is required.</source>
  <translation>Небезпечне за втомою місце — {site}, деталь {part}. Розмах напружень {range:.0f} МПа, границя витривалості {strength:.0f} МПа на {life}: коефіцієнт запасу {safety:.2f} за потрібного {wanted:g}.</translation></message>
<message><source>The deep-groove ball bearing of those shafts.</source>
  <translation>Радіальний кульковий підшипник цих валів.</translation></message>
<message><source>The depth of the hollow sections round the front plate: two beams and two posts.</source>
  <translation>Глибина прямокутних труб навколо передньої плити: двох балок і двох стояків.</translation></message>
<message><source>The drawings set “{label}” letter by letter from left to right, which may be wrong for its script. Look at them, or change the label.</source>
  <translation>На кресленнях «{label}» набрано літера за літерою зліва направо, що може бути неправильно для цієї писемності. Перегляньте їх або змініть назву.</translation></message>
<message><source>The drive locks: near {angle}° the slider moves faster than sprockets of {teeth} teeth wind the chain. {remedy}</source>
  <translation>Привод стопориться: поблизу {angle}° повзун рухається швидше, ніж зірочки (зубців: {teeth}) намотують ланцюг. {remedy}</translation></message>
<message><source>The driven crank's radius (R).</source>
  <translation>Радіус веденого кривошипа (R).</translation></message>
<message><source>The driven shaft always turns the same way.</source>
  <translation>Ведений вал завжди обертається в один бік.</translation></message>
<message><source>The driven shaft reverses near a shaft angle of {angle:.0f}°: its speed falls to {ratio:.2f} times the driving shaft's.</source>
  <translation>Ведений вал змінює напрям поблизу кута вала {angle:.0f}°: його швидкість падає до {ratio:.2f} швидкості ведучого.</translation></message>
<message><source>The driving shaft is turned down to {bore:g} mm for the gearbox. Its notches there see a stress amplitude of {stress:.0f} MPa; {limit:g} MPa is allowed.</source>
  <translation>Ведучий вал проточено під редуктор до {bore:g} мм. Амплітуда напружень у концентраторах там становить {stress:.0f} МПа; допускається {limit:g} МПа.</translation></message>
<message><source>The driving shaft's fastest speed is {built:.2f} times its slowest. The papers' rule, which gives both shafts the same range of speeds, asks for {wanted:.2f}.</source>
  <translation>Відношення найбільшої швидкості ведучого вала до найменшої — {built:.2f}. Правило зі статей, за яким обидва вали мають однаковий діапазон швидкостей, вимагає {wanted:.2f}.</translation></message>
<message><source>The driving shaft's mean speed. Automatic: 60 rpm, or less if large or hinged.</source>
  <translation>Середня швидкість ведучого вала. Автоматично: 60 об/хв, для великих і шарнірних машин менше.</translation></message>
<message><source>The edge pressure of {pin} on {part} is {pressure:.0f} MPa; {limit:.0f} MPa is allowed.</source>
  <translation>Крайовий тиск деталі {pin} на деталь {part} — {pressure:.0f} МПа; допустимо {limit:.0f} МПа.</translation></message>
<message><source>The fastest joint, {joint}, moves {rate:.1f} times as fast as the driving shaft. {verdict}</source>
  <translation>Найшвидша пара ({joint}) рухається у {rate:.1f} раза швидше за ведучий вал. {verdict}</translation></message>
<message><source>The first kind's mean diameter. Each sphere is within 10 % of its kind's.</source>
  <translation>Середній діаметр першого виду. Кожна куля відрізняється від середнього свого виду не більш як на 10 %.</translation></message>
<message><source>The first natural frequency is {frequency:.1f} Hz, set chiefly by the compliance of the {topic}. The loads have harmonics up to {order} times the shaft speed, so at least {limit:.1f} Hz is required.</source>
  <translation>Перша власна частота — {frequency:.1f} Гц; найбільша податливість: {topic}. Навантаження мають гармоніки до {order}-ї від частоти обертання вала, тому потрібно щонайменше {limit:.1f} Гц.</translation></message>
<message><source>The gear motor {name} gives up to {torque:.1f} N·m at {rpm:.3g} rpm, with {radial:.0f} N across its shaft. It is allowed {most:.1f} N·m, {rated:g} rpm and {allowed:g} N.</source>
  <translation>Мотор-редуктор {name} дає до {torque:.1f} Н·м при {rpm:.3g} об/хв, із силою {radial:.0f} Н поперек вала. Допустимо {most:.1f} Н·м, {rated:g} об/хв і {allowed:g} Н.</translation></message>
<message><source>The gearbox {name} gives up to {torque:.1f} N·m; {most_torque:.1f} N·m is allowed. Its shaft carries a radial load of {radial:.0f} N; {most_radial:.0f} N is allowed there.</source>
  <translation>Редуктор {name} передає до {torque:.1f} Н·м; допускається {most_torque:.1f} Н·м. Радіальне навантаження на його вал становить {radial:.0f} Н; у цьому місці допускається {most_radial:.0f} Н.</translation></message>
<message><source>The geared motor's rating. It is rounded up to one that is made.</source>
  <translation>Номінальна потужність мотор-редуктора. Її округлено вгору до тієї, яку випускають.</translation></message>
<message><source>The greatest that the rocker or the tensioner is synthesised for. Automatic: 30°.</source>
  <translation>Найбільший, на який синтезується коромисло або натяжний пристрій. Автоматично: 30°.</translation></message>
<message><source>The height of the hollow sections that the frame stands on.</source>
  <translation>Висота прямокутних труб, на яких стоїть станина.</translation></message>
<message><source>The largest printed part, {part}, needs a bed of {size:.0f} mm; the printer's is {bed:g} mm. All take {mass:.2f} kg of {plastic}, and are sized for a life of {life:g} h.</source>
  <translation>Найбільша друкована деталь, {part}, потребує стола {size:.0f} мм; у принтера {bed:g} мм. На всі йде {mass:.2f} кг {plastic}, і їх розраховано на ресурс {life:g} год.</translation></message>
<message><source>The largest share, {share:.0%}, comes from {chief}.</source>
  <translation>Найбільшу частку, {share:.0%}, дає {chief}.</translation></message>
<message><source>The least from the moving parts to the guard's back, which has holes for tools.</source>
  <translation>Найменша відстань від рухомих деталей до задньої стінки огородження, де є отвори для інструмента.</translation></message>
<message><source>The least gap is {gap:.1f} mm, between {first} and {second} at {angle:.0f}°.</source>
  <translation>Найменший зазор {gap:.1f} мм, між {first} і {second} при {angle:.0f}°.</translation></message>
<message><source>The least gap to keep between parts that move past each other. Automatic: what covers their deflection, the joints' play and the tolerances.</source>
  <translation>Найменший проміжок між деталями, що рухаються одна повз одну. Автоматично: такий, що покриває їхній прогин, люфт шарнірів і допуски.</translation></message>
<message><source>The linkage all but locks.</source>
  <translation>Механізм майже стопориться.</translation></message>
<message><source>The linkage is far from locking.</source>
  <translation>Механізм далекий від стопоріння.</translation></message>
<message><source>The linkage is near locking.</source>
  <translation>Механізм близький до стопоріння.</translation></message>
<message><source>The load in the chain reverses, by up to {pull:.0f} N. Its jockey keeps it taut with the {tension:.0f} N that the manual gives. The chain bears {most:.0f} N of tension.</source>
  <translation>Навантаження ланцюга змінює знак, до {pull:.0f} Н. Натяжний ролик тримає його натягнутим силою {tension:.0f} Н, яку вказано в настанові. Ланцюг витримує натяг {most:.0f} Н.</translation></message>
<message><source>The load in the chain reverses, by up to {pull:.0f} N. The tensioner's springs keep it taut up to {limit:.0f} N.</source>
  <translation>Навантаження ланцюга змінює знак, до {pull:.0f} Н. Пружини натягувача тримають його натягнутим до {limit:.0f} Н.</translation></message>
<message><source>The locking pin holds the machine at {angles}. Its {torque:.3g} N·m stress it to {stress:.0f} MPa; {limit:.0f} MPa is allowed.</source>
  <translation>Стопорний палець тримає машину за {angles}. Момент {torque:.3g} Н·м створює в ньому напруження {stress:.0f} МПа; допускається {limit:.0f} МПа.</translation></message>
<message><source>The longest bridge is {span:.1f} mm, in {part}; {most:g} mm prints without supports.</source>
  <translation>Найдовший міст — {span:.1f} мм, у деталі {part}; без підтримок друкується {most:g} мм.</translation></message>
<message><source>The loose charge presses with up to {force:.0f} N. The machine is sized for {limit:.0f} N.</source>
  <translation>Сипке завантаження тисне із силою до {force:.0f} Н. Машину розраховано на {limit:.0f} Н.</translation></message>
<message><source>The loose charge takes up to {power:.3g} W. The motor is sized for {limit:.3g} W of that.</source>
  <translation>Сипке завантаження забирає до {power:.3g} Вт. У двигуні на це закладено {limit:.3g} Вт.</translation></message>
<message><source>The lowest pressure angle of the pivoted kinds, on one bushed hinge.</source>
  <translation>Найменший кут тиску серед хитних механізмів, на одному шарнірі із втулками.</translation></message>
<message><source>The machine's life is calculated, not tested. This report claims no conformity with any standard or law.</source>
  <translation>Ресурс машини розраховано, а не випробувано. Цей звіт не заявляє про відповідність жодному стандарту чи закону.</translation></message>
<message><source>The machine's life: the L10 of its bearings, and that of its parts in fatigue. A kit's is 2000 h.</source>
  <translation>Ресурс машини: L10 її підшипників і втомний ресурс її деталей. Для набору це 2000 год.</translation></message>
<message><source>The motor inches it to where it is filled, at {rpm:.2g} rpm, and its brake holds it there. That takes the torque of a {power:.0f} W motor and a brake of {held:.0f} N·m; it has {rating:g} W and {brake:g} N·m.</source>
  <translation>Двигун поштовховим ходом із частотою {rpm:.2g} об/хв підводить машину до положення завантаження, а гальмо її там утримує. Для цього потрібні момент двигуна потужністю {power:.0f} Вт і гальмо на {held:.0f} Н·м; є {rating:g} Вт і {brake:g} Н·м.</translation></message>
<message><source>The motor inches it to where the jar is changed, and its worm gear holds it there. That takes the torque of a {power:.0f} W motor and a hold of {held:.1f} N·m; it has {rating:.0f} W and {brake:g} N·m.</source>
  <translation>Двигун повільно підводить її в положення заміни банки, а черв'ячна передача там утримує. Для цього потрібен момент двигуна {power:.0f} Вт і утримання {held:.1f} Н·м; є {rating:.0f} Вт і {brake:g} Н·м.</translation></message>
<message><source>The pack would replace these files in {folder}:</source>
  <translation>Комплект замінить ці файли в {folder}:</translation></message>
<message><source>The papers are by Zalyubovskii, Panasyuk and co-authors.</source>
  <translation>Автори статей — Залюбовський, Панасюк і співавтори.</translation></message>
<message><source>The parallel keys' width and height.</source>
  <translation>Ширина та висота призматичних шпонок.</translation></message>
<message><source>The peak power is {peak:g} W, and the RMS power {rms:g} W. That needs a geared motor of {buy:g} W with {rpm:.4g} rpm at its output. This one has {rating:g} W.</source>
  <translation>Пікова потужність {peak:g} Вт, середньоквадратична {rms:g} Вт. Потрібен мотор-редуктор на {buy:g} Вт із {rpm:.4g} об/хв на виході. Цей має {rating:g} Вт.</translation></message>
<message><source>The plate that the forks are cut from. Their arms are square.</source>
  <translation>Лист, із якого вирізають вилки. Їхні плечі квадратні в перерізі.</translation></message>
<message><source>The pose of the driving shaft.</source>
  <translation>Положення ведучого вала.</translation></message>
<message><source>The pressure angle at the {where} reaches {angle:.1f}°: {verdict}.</source>
  <translation>Кут тиску ({where}) сягає {angle:.1f}°: {verdict}.</translation></message>
<message><source>The pressure on the keys reaches {pressure:.0f} MPa; {limit:g} MPa is allowed.</source>
  <translation>Тиск на шпонках сягає {pressure:.0f} МПа; допустимо {limit:g} МПа.</translation></message>
<message><source>The ratio of the ends' peak accelerations goes from {before:.2f} to {after:.2f}.</source>
  <translation>Відношення найбільших прискорень торців змінюється з {before:.2f} до {after:.2f}.</translation></message>
<message><source>The roller chain's size.</source>
  <translation>Розмір роликового ланцюга.</translation></message>
<message><source>The run's energy does not balance: {power:.3g} W go in, and {loss:.3g} W are lost.</source>
  <translation>Баланс енергії в розрахунку не сходиться: надходить {power:.3g} Вт, а втрачається {loss:.3g} Вт.</translation></message>
<message><source>The run's forces do not balance: {force:.3g} N hold up a charge of {weight:.3g} N.</source>
  <translation>Баланс сил у розрахунку не сходиться: {force:.3g} Н утримують завантаження вагою {weight:.3g} Н.</translation></message>
<message><source>The second kind's density over the first's.</source>
  <translation>Густина другого виду, поділена на густину першого.</translation></message>
<message><source>The second kind's diameter over the first's. Both take the same volume.</source>
  <translation>Діаметр другого виду, поділений на діаметр першого. Обидва займають однаковий об’єм.</translation></message>
<message><source>The shaking force is {force:.0f} N, {share:.0%} of what would slide or tip it.</source>
  <translation>Незрівноважена сила — {force:.0f} Н, це {share:.0%} від сили, що зсунула б чи перекинула машину.</translation></message>
<message><source>The share of its speed that a sphere keeps in an impact.</source>
  <translation>Частка швидкості, яку куля зберігає після удару.</translation></message>
<message><source>The share of the volume that the settled charge takes. Automatic: half, or what a light charge takes at 1.5 kg/l.</source>
  <translation>Частка об’єму, яку займає осіле завантаження. Автоматично: половина або стільки, скільки легке завантаження займає за 1,5 кг/л.</translation></message>
<message><source>The shortest bearing life (L10) is {life}, at {part}; {wanted} is required.</source>
  <translation>Найменший ресурс підшипника (L10) — {life}, деталь {part}; потрібно {wanted}.</translation></message>
<message><source>The side of a kit's frame members.</source>
  <translation>Сторона перерізу профілів рами в наборі.</translation></message>
<message><source>The side of the largest cube that the printer can print.</source>
  <translation>Сторона найбільшого куба, який може надрукувати принтер.</translation></message>
<message><source>The side of the square hollow sections that hold the rear plate.</source>
  <translation>Сторона квадратних труб, що тримають задню плиту.</translation></message>
<message><source>The simplest. The driving shaft turns evenly, so one end may be shaken harder.</source>
  <translation>Найпростіший. Ведучий вал обертається рівномірно, тож один торець може струшуватися сильніше.</translation></message>
<message><source>The sliding sprocket makes the shaft's speed ripple by {ripple:.0%}.</source>
  <translation>Через рухому зірочку швидкість вала пульсує на {ripple:.0%}.</translation></message>
<message><source>The sliding sprocket makes the shaft's speed ripple by {ripple:.0%}. {remedy}</source>
  <translation>Через рухому зірочку швидкість вала пульсує на {ripple:.0%}. {remedy}</translation></message>
<message><source>The static safety factor of {part} is {safety:.1f}; {wanted:g} is required.</source>
  <translation>Коефіцієнт запасу статичної вантажності деталі {part} — {safety:.1f}; потрібно {wanted:g}.</translation></message>
<message><source>The stop circuit: the interlock switch and an emergency stop must cut the motor's power, and it must not start again by itself.</source>
  <translation>Коло зупинки: блокувальний вимикач і аварійна зупинка мають знеструмлювати двигун, і він не повинен запускатися знову сам.</translation></message>
<message><source>The straps press the jar down with {force:.0f} N, so choose a jar that bears that. It is thrown towards its cap with {push:.1f} g, and {need:.0f} N would hold it.</source>
  <translation>Ремені притискають банку силою {force:.0f} Н, тож оберіть банку, яка це витримає. Її кидає до кришки з {push:.1f} g, і для утримання досить {need:.0f} Н.</translation></message>
<message><source>The thickness of the front plate and of a rocker's pivot stand; or of a kit's plates.</source>
  <translation>Товщина передньої плити й стояка осі коромисла; або пластин набору.</translation></message>
<message><source>The thickness of the plate that carries the motor, of its feet, and of the pads for floor anchors.</source>
  <translation>Товщина плити, що несе двигун, її лап і підкладок для підлогових анкерів.</translation></message>
<message><source>The toothed belt's profile and width.</source>
  <translation>Профіль і ширина зубчастого паса.</translation></message>
<message><source>The tube's thickness under its trunnions. Up to the wall's, it has no bands.</source>
  <translation>Товщина труби під цапфами. Якщо вона не більша за стінку, поясів немає.</translation></message>
<message><source>The wear life of {part} is {hours}, for {wear:g} mm of wear; {wanted} is required. Its bearing pressure is up to {pressure:.1f} MPa, and its pv value {pv:.2f} MPa·m/s, where {most:g} is allowed.</source>
  <translation>Ресурс деталі {part} за зносом — {hours} до зносу {wear:g} мм; потрібно {wanted}. Питомий тиск — до {pressure:.1f} МПа, критерій pv — {pv:.2f} МПа·м/с за дозволеного {most:g}.</translation></message>
<message><source>The wiring: a lockable isolator, overload protection and earthing.</source>
  <translation>Електромонтаж: вимикач-роз'єднувач із замком, захист від перевантаження та заземлення.</translation></message>
<message><source>The workshop pack is in {folder}</source>
  <translation>Комплект для майстерні записано в {folder}</translation></message>
<message><source>Their diameter. Larger ones are stiffer, and raise the natural frequency.</source>
  <translation>Їхній діаметр. Більші опори жорсткіші й підвищують власну частоту.</translation></message>
<message><source>There is no guard. Forks and drive can crush a hand: nobody may run the machine as it is drawn.</source>
  <translation>Огородження немає. Вилки і привод можуть розчавити руку: запускати машину в такому вигляді не можна.</translation></message>
<message><source>These are its dead centres, eight a turn, where only inertia carries it on. The vertical rocker has none.</source>
  <translation>Це його мертві положення, вісім за оберт, які він проходить лише за інерцією. Вертикальне коромисло їх не має.</translation></message>
<message><source>These figures compare machines and speeds. They do not predict a batch: the spheres are coarse, soft and free-flowing, and no real powder is.</source>
  <translation>Ці числа дають змогу порівнювати машини та швидкості. Вони не передбачають результату партії: кулі великі, м’які й вільно сипкі, на відміну від будь-якого справжнього порошку.</translation></message>
<message><source>These files are there already. Replace them?</source>
  <translation>Ці файли вже існують. Замінити їх?</translation></message>
<message><source>These inputs are then set:</source>
  <translation>Тоді буде задано такі параметри:</translation></message>
<message><source>This desktop has no program to open {path}</source>
  <translation>На цьому комп’ютері немає програми, щоб відкрити {path}</translation></message>
<message><source>This fixes it:</source>
  <translation>Це виправить:</translation></message>
<message><source>This is the lightest machine that passes every check.</source>
  <translation>Це найлегша машина, що проходить усі перевірки.</translation></message>
<message><source>This machine has errors:</source>
  <translation>Ця машина має помилки:</translation></message>
<message><source>This machine has no guard. Nobody may run it as it is.</source>
  <translation>Ця машина не має огородження. Запускати її в такому вигляді не можна.</translation></message>
<message><source>This machine has no guard. Set its Guard to closed to give it one.</source>
  <translation>Ця машина не має огородження. Щоб додати його, задайте для Guard значення closed.</translation></message>
<message><source>This machine is already as even as a drive can make it, so this one has nothing to balance. The belt drive is simpler.</source>
  <translation>Рух цієї машини вже настільки рівний, наскільки дозволяє привод, тож вирівнювати нічого. Пасовий привод простіший.</translation></message>
<message><source>This release builds the machine {label} just as it is.</source>
  <translation>Цей випуск будує машину {label} саме такою, як вона є.</translation></message>
<message><source>This run is of a machine with another {name}. Give this one that machine's inputs?</source>
  <translation>Цей розрахунок зроблено для машини з іншим {name}. Надати цій машині її параметри?</translation></message>
<message><source>Tighten the tolerances, or choose a mechanism with a slide.</source>
  <translation>Зменште допуски або виберіть механізм із напрямною.</translation></message>
<message><source>Time</source>
  <translation>Час</translation></message>
<message><source>Time to an index of 0.9, across</source>
  <translation>Час до індексу 0,9, упоперек</translation></message>
<message><source>Time to an index of 0.9, along</source>
  <translation>Час до індексу 0,9, уздовж</translation></message>
<message><source>To look for inputs that fix these, click Fix in FreeCAD, or run:</source>
  <translation>Щоб знайти вхідні дані, які це усунуть, натисніть «Виправити» у FreeCAD або виконайте:</translation></message>
<message><source>Torque on the shaft lock</source>
  <translation>Момент на стопорі вала</translation></message>
<message><source>Trace the container's ends</source>
  <translation>Показати траєкторії торців ємності</translation></message>
<message><source>True speed</source>
  <translation>Реальна швидкість</translation></message>
<message><source>Trunnion bands</source>
  <translation>Пояси під цапфами</translation></message>
<message><source>Trying what might fix it…</source>
  <translation>Пошук способу виправити…</translation></message>
<message><source>Turbula</source>
  <translation>Turbula</translation></message>
<message><source>Turning for filling</source>
  <translation>Провертання для завантаження</translation></message>
<message><source>Turning it by hand takes up to {force:.0f} N on the key's handle of {handle:g} mm, besides the motor's own drag; {limit:g} N is allowed.</source>
  <translation>Щоб провернути її вручну, потрібно до {force:.0f} Н на рукоятці ключа завдовжки {handle:g} мм, не рахуючи опору двигуна; допускається {limit:g} Н.</translation></message>
<message><source>Turns</source>
  <translation>Оберти</translation></message>
<message><source>Twin hinged</source>
  <translation>Дві шарнірні ємності</translation></message>
<message><source>Twin telescopic</source>
  <translation>Дві телескопічні ємності</translation></message>
<message><source>Two charges at once, kept apart, on fixed shafts.</source>
  <translation>Два окремі завантаження одночасно, на нерухомих валах.</translation></message>
<message><source>Two small charges, shaken hard and unevenly, with no slide. It is bulky.</source>
  <translation>Два малі завантаження, що струшуються сильно й нерівномірно, без напрямної. Громіздкий.</translation></message>
<message><source>Update it? Undo brings the saved one back.</source>
  <translation>Оновити її? Скасування поверне збережену машину.</translation></message>
<message><source>Update machine…</source>
  <translation>Оновити машину…</translation></message>
<message><source>Updating {label} changes this:</source>
  <translation>Оновлення машини {label} змінить таке:</translation></message>
<message><source>Value</source>
  <translation>Значення</translation></message>
<message><source>Values in the sweep.</source>
  <translation>Кількість значень у переборі.</translation></message>
<message><source>Vary</source>
  <translation>Змінювати</translation></message>
<message><source>Vertical rocker</source>
  <translation>Вертикальне коромисло</translation></message>
<message><source>Vessel</source>
  <translation>Посудина</translation></message>
<message><source>Volume</source>
  <translation>Об’єм</translation></message>
<message><source>Warning</source>
  <translation>Попередження</translation></message>
<message><source>What a kit's parts are printed from.</source>
  <translation>З чого друкують деталі набору.</translation></message>
<message><source>What is shown is the last machine of an ordinary mass; it fails.</source>
  <translation>Показано останню машину звичайної маси; перевірок вона не проходить.</translation></message>
<message><source>What it must hold</source>
  <translation>Що має вміщати</translation></message>
<message><source>What lies between the motor and the driving shaft.</source>
  <translation>Що стоїть між двигуном і ведучим валом.</translation></message>
<message><source>What the container and its lid are made of.</source>
  <translation>З чого виготовлено ємність і її кришку.</translation></message>
<message><source>What the container carries. Automatic: its fill at 1.5 kg/l.</source>
  <translation>Що несе ємність. Автоматично: її заповнення за 1,5 кг/л.</translation></message>
<message><source>What the container must hold. Automatic: the most that the linkage clears, or 2 l if no length is given.</source>
  <translation>Скільки має вміщати ємність. Автоматично: найбільше, що дозволяє механізм, або 2 л, якщо довжин не задано.</translation></message>
<message><source>What the forks are cut from.</source>
  <translation>З чого вирізають вилки.</translation></message>
<message><source>What the frame is welded from.</source>
  <translation>З чого зварюють станину.</translation></message>
<message><source>Where the charge lies.</source>
  <translation>Де лежить завантаження.</translation></message>
<message><source>Whether the tensioner's base runs along the guide, as published, or across it, which all but removes the speed ripple.</source>
  <translation>Чи основа натяжного пристрою йде вздовж напрямної, як у статті, чи впоперек, що майже усуває пульсацію швидкості.</translation></message>
<message><source>Which linkage tumbles the container.</source>
  <translation>Який механізм рухає ємність.</translation></message>
<message><source>Why, with the saved sizes: {finding}</source>
  <translation>Причина, зі збереженими розмірами: {finding}</translation></message>
<message><source>Why: the saved sizes are refused now. {reason}</source>
  <translation>Причина: збережені розміри тепер неприпустимі. {reason}</translation></message>
<message><source>Why: this release designs or places these parts differently from the saved ones.</source>
  <translation>Причина: цей випуск конструює або розміщує ці деталі інакше, ніж було збережено.</translation></message>
<message><source>Width on the floor</source>
  <translation>Ширина по підлозі</translation></message>
<message><source>With a redundant constraint the joints' forces are not unique. The least that balance the loads are reported: those of an exact machine, assembled without strain. Torque and power without friction are unique.</source>
  <translation>За надлишкового зв’язку сили в парах неоднозначні. Наведено найменші, що врівноважують навантаження: для точної машини, складеної без натягу. Момент і потужність без тертя однозначні.</translation></message>
<message><source>With errors of ±{length:g} mm and ±{angle:g}° the elbow bends up to {size:.2f}° further.</source>
  <translation>За похибок ±{length:g} мм і ±{angle:g}° коліно згинається ще на кут до {size:.2f}°.</translation></message>
<message><source>With errors of ±{length:g} mm and ±{angle:g}° the stroke needs {size:.2f} mm of spare travel at each end, and has {spare:g} mm.</source>
  <translation>За похибок ±{length:g} мм і ±{angle:g}° потрібен запас ходу {size:.2f} мм з кожного боку; наявний — {spare:g} мм.</translation></message>
<message><source>With errors of ±{length:g} mm and ±{angle:g}° this linkage needs {size:.2f} mm of play in its joints in order to turn, and its fits give at least {play:.2f} mm.</source>
  <translation>За похибок ±{length:g} мм і ±{angle:g}° цьому механізму для обертання потрібен люфт у парах {size:.2f} мм, а його посадки дають щонайменше {play:.2f} мм.</translation></message>
<message><source>With the drawings and the manual</source>
  <translation>З кресленнями та настановою</translation></message>
<message><source>With {name} at {value}, sizing finds no parts that bear the loads.</source>
  <translation>Коли {name} дорівнює {value}, не вдається підібрати деталі, що витримають навантаження.</translation></message>
<message><source>With {name} at {value}, sizing runs away.</source>
  <translation>Коли {name} дорівнює {value}, розміри ростуть лавиноподібно.</translation></message>
<message><source>Workshop pack…</source>
  <translation>Комплект для цеху…</translation></message>
<message><source>Worst pressure angle</source>
  <translation>Найгірший кут тиску</translation></message>
<message><source>Write a sheet for every made part, as one PDF</source>
  <translation>Записати аркуш кожної виготовлюваної деталі в один PDF</translation></message>
<message><source>Write drawings, manual, STEP, DXF, the bill of materials and the report</source>
  <translation>Записати креслення, настанову, STEP, DXF, специфікацію та звіт</translation></message>
<message><source>Write it like {example}.</source>
  <translation>Запишіть, наприклад, так: {example}.</translation></message>
<message><source>Write the machine as one named assembly</source>
  <translation>Записати машину як одну складальну одиницю з назвами</translation></message>
<message><source>Writing the workshop pack…</source>
  <translation>Запис комплекту для цеху…</translation></message>
<message><source>Wrote {path}</source>
  <translation>Записано {path}</translation></message>
<message><source>a container of Ø{bore:g} × {length:g} mm inside holds {held:.3g} l, not {volume:g} l. Leave one of the three out, or give {held:.3g} l.</source>
  <translation>ємність із внутрішніми розмірами Ø{bore:g} × {length:g} мм уміщує {held:.3g} л, а не {volume:g} л. Не задавайте одну з трьох величин або задайте {held:.3g} л.</translation></message>
<message><source>a fork has no room for its hinge and its pins</source>
  <translation>у вилці немає місця для шарніра й осей</translation></message>
<message><source>a fork this wide would swing into its own shaft</source>
  <translation>така широка вилка зачепила б власний вал</translation></message>
<message><source>a hand cannot turn a worm gear from its output. inching would do.</source>
  <translation>черв'ячну передачу не провернути вручну з боку виходу. Підійде inching.</translation></message>
<message><source>a kept run has its own inputs. --load DIR with no others would do.</source>
  <translation>збережений розрахунок має власні параметри. Підійде --load DIR без інших.</translation></message>
<message><source>a kit takes a jar of {least:g} to {most:g} l, and this one holds {litres:.3g} l. {good:g} l with the jar's sizes left out would do; or construction welded.</source>
  <translation>набір приймає банку від {least:g} до {most:g} л, а ця вміщує {litres:.3g} л. Підійшло б {good:g} л без розмірів банки; або construction welded.</translation></message>
<message><source>a length</source>
  <translation>довжина</translation></message>
<message><source>a mass</source>
  <translation>маса</translation></message>
<message><source>a mixing run has no such setting; the nearest is {nearest}.</source>
  <translation>розрахунок змішування не має такого параметра; найближчий — {nearest}.</translation></message>
<message><source>a newer release made this run. That one would do.</source>
  <translation>цей розрахунок зробила новіша версія. Підійде вона.</translation></message>
<message><source>a plain number</source>
  <translation>просто число</translation></message>
<message><source>a power</source>
  <translation>потужність</translation></message>
<message><source>a pressure_angle of {angle:g}° makes the rocker {good:.2f} mm long. Leave one of the two out.</source>
  <translation>за pressure_angle {angle:g}° довжина коромисла становить {good:.2f} мм. Не задавайте одне з двох значень.</translation></message>
<message><source>a range needs an input to vary. speed would do.</source>
  <translation>для діапазону потрібен параметр, який змінюється. Підійде speed.</translation></message>
<message><source>a rocker of {arm:g} mm has no room for two pillow blocks</source>
  <translation>на коромислі {arm:g} мм немає місця для двох підшипникових опор</translation></message>
<message><source>a rocker of {arm:g} mm leaves no room for the driven shaft's bearings. {good:g} mm would do.</source>
  <translation>коромисло {arm:g} мм не лишає місця для підшипників веденого вала. Підійде {good:g} мм.</translation></message>
<message><source>a shaft of {shaft:g} mm is too thin for a worm gearbox. {good:g} mm would do.</source>
  <translation>вал {shaft:g} мм затонкий для черв'ячного редуктора. Підійде {good:g} мм.</translation></message>
<message><source>a speed</source>
  <translation>швидкість</translation></message>
<message><source>a sphere was pressed through the wall. A lower speed, or kinds that differ less, would do.</source>
  <translation>кулю протиснуло крізь стінку. Підійде менша швидкість або види, що менше різняться.</translation></message>
<message><source>a standard size: {sizes}</source>
  <translation>стандартний розмір: {sizes}</translation></message>
<message><source>a sweep keeps no files. Leave out -o, or run one value.</source>
  <translation>перебір не зберігає файлів. Приберіть -o або розрахуйте одне значення.</translation></message>
<message><source>a sweep needs --from and --to. {start} and {stop} would do.</source>
  <translation>для перебору потрібні --from і --to. Підійдуть {start} і {stop}.</translation></message>
<message><source>a time</source>
  <translation>час</translation></message>
<message><source>a volume</source>
  <translation>об’єм</translation></message>
<message><source>a whole number</source>
  <translation>ціле число</translation></message>
<message><source>about {time} left</source>
  <translation>лишилося близько {time}</translation></message>
<message><source>above {limit:g}° the joint may jam</source>
  <translation>понад {limit:g}° пара може заклинити</translation></message>
<message><source>above {limit:g}° the joint wears</source>
  <translation>понад {limit:g}° пара зношується</translation></message>
<message><source>all parts</source>
  <translation>усі деталі</translation></message>
<message><source>an MP4 needs ffmpeg, and this FreeCAD is a {sandbox}, which cannot see the programs on your computer. A GIF would do. In a terminal, `ffmpeg -i film.gif -pix_fmt yuv420p film.mp4` makes an MP4 of it.</source>
  <translation>для MP4 потрібен ffmpeg, а цей FreeCAD встановлено як {sandbox}, і він не бачить програм на вашому комп’ютері. Підійде GIF. У терміналі `ffmpeg -i film.gif -pix_fmt yuv420p film.mp4` зробить із нього MP4.</translation></message>
<message><source>an angle</source>
  <translation>кут</translation></message>
<message><source>another document has loaded only a part of {path}. Open that file itself first.</source>
  <translation>інший документ завантажив лише частину файлу {path}. Спершу відкрийте сам цей файл.</translation></message>
<message><source>any of the usual places</source>
  <translation>жодному зі звичних місць</translation></message>
<message><source>arm</source>
  <translation>плече</translation></message>
<message><source>auto</source>
  <translation>авто</translation></message>
<message><source>automatic</source>
  <translation>автоматично</translation></message>
<message><source>b is the fork length, c the pin distance, d the shaft distance, s the stroke, φ the shaft angle, θ a pressure angle, and r the driven shaft's speed over the driving shaft's.</source>
  <translation>b — довжина вилки, c — відстань між осями, d — відстань між валами, s — хід, φ — кут вала, θ — кут тиску, r — відношення швидкості веденого вала до швидкості ведучого.</translation></message>
<message><source>band's edge</source>
  <translation>край пояса</translation></message>
<message><source>beam theory</source>
  <translation>теорія балок</translation></message>
<message><source>beams of {depth:g} mm leave no room for the pivot's arms</source>
  <translation>балки {depth:g} мм не лишають місця для кронштейнів осі</translation></message>
<message><source>bearing seat</source>
  <translation>посадкове місце підшипника</translation></message>
<message><source>bed</source>
  <translation>стіл</translation></message>
<message><source>bend</source>
  <translation>вигин</translation></message>
<message><source>bond between the layers of the {place}</source>
  <translation>зчеплення між шарами: {place}</translation></message>
<message><source>bought</source>
  <translation>покупна</translation></message>
<message><source>cage's rings</source>
  <translation>кільця клітки</translation></message>
<message><source>cage's tube</source>
  <translation>труба клітки</translation></message>
<message><source>cardan cross</source>
  <translation>хрестовина кардана</translation></message>
<message><source>chain</source>
  <translation>ланцюг</translation></message>
<message><source>cheek's root</source>
  <translation>корінь щоки</translation></message>
<message><source>circlip's groove</source>
  <translation>канавка стопорного кільця</translation></message>
<message><source>clearance</source>
  <translation>зазор</translation></message>
<message><source>clevises</source>
  <translation>вилки валів</translation></message>
<message><source>container's wall</source>
  <translation>стінка ємності</translation></message>
<message><source>crank</source>
  <translation>кривошип</translation></message>
<message><source>cross hole</source>
  <translation>поперечний отвір</translation></message>
<message><source>disc at the {weld}</source>
  <translation>диск, {weld}</translation></message>
<message><source>drive</source>
  <translation>привод</translation></message>
<message><source>driven shaft</source>
  <translation>ведений вал</translation></message>
<message><source>driving shaft</source>
  <translation>ведучий вал</translation></message>
<message><source>elbow</source>
  <translation>коліно</translation></message>
<message><source>emptying</source>
  <translation>вивантаження</translation></message>
<message><source>end discs</source>
  <translation>торцеві диски</translation></message>
<message><source>eye</source>
  <translation>вушко</translation></message>
<message><source>filling</source>
  <translation>завантаження</translation></message>
<message><source>forks</source>
  <translation>вилки</translation></message>
<message><source>frame's beams</source>
  <translation>балки станини</translation></message>
<message><source>from</source>
  <translation>від</translation></message>
<message><source>front plate</source>
  <translation>передня плита</translation></message>
<message><source>gap round the hood</source>
  <translation>проміжок навколо ковпака</translation></message>
<message><source>gap under the guard</source>
  <translation>проміжок під огородженням</translation></message>
<message><source>gap under the hood</source>
  <translation>щілина під ковпаком</translation></message>
<message><source>gearbox's seat</source>
  <translation>шийка під редуктор</translation></message>
<message><source>guide</source>
  <translation>напрямна</translation></message>
<message><source>hinge 1</source>
  <translation>шарнір 1</translation></message>
<message><source>hinge 2</source>
  <translation>шарнір 2</translation></message>
<message><source>hole for a tool</source>
  <translation>отвір для інструмента</translation></message>
<message><source>hole for the cable</source>
  <translation>отвір для кабелю</translation></message>
<message><source>hub</source>
  <translation>маточина</translation></message>
<message><source>it is set by the expression {expression}, so nothing was changed. Change or remove that in the property editor first.</source>
  <translation>його задано виразом {expression}, тож нічого не змінено. Спершу змініть або вилучіть цей вираз у редакторі властивостей.</translation></message>
<message><source>it lacks a library. Installing Microsoft MPI (msmpisetup.exe) would do.</source>
  <translation>йому бракує бібліотеки. Допоможе встановлення Microsoft MPI (msmpisetup.exe).</translation></message>
<message><source>it must be a list of values. [100, 120, 140] would do.</source>
  <translation>це має бути список значень. Підійде [100, 120, 140].</translation></message>
<message><source>it needs a 3D view to be filmed in. Open one.</source>
  <translation>для запису потрібен 3D-вигляд. Відкрийте його.</translation></message>
<message><source>it needs a folder. -o run would do.</source>
  <translation>потрібна тека. Підійде -o run.</translation></message>
<message><source>it stopped with status {status}. {words}</source>
  <translation>він зупинився з кодом {status}. {words}</translation></message>
<message><source>it was not found at {place}, and mixing runs need it. Microsoft MPI (msmpisetup.exe) and `pip install lammps` together would do. If `lmp` is then not on the PATH, give its path in TURBULA_LAMMPS.</source>
  <translation>його не знайдено в {place}, а для моделювання змішування він потрібен. Підійдуть разом Microsoft MPI (msmpisetup.exe) і `pip install lammps`. Якщо після цього `lmp` немає в PATH, вкажіть шлях до нього в TURBULA_LAMMPS.</translation></message>
<message><source>it was not found at {place}, and mixing runs need it. `pip install "lammps[mpi]"` would do, or on Debian and Ubuntu `apt install lammps`. If `lmp` is then not on the PATH, give its path in TURBULA_LAMMPS.</source>
  <translation>його не знайдено в {place}, а для моделювання змішування він потрібен. Підійде `pip install "lammps[mpi]"` або, у Debian та Ubuntu, `apt install lammps`. Якщо після цього `lmp` немає в PATH, вкажіть його шлях у TURBULA_LAMMPS.</translation></message>
<message><source>it was run for a machine whose {name} is {value}. That machine would do, or a new run of this one.</source>
  <translation>його зроблено для машини, у якої {name} дорівнює {value}. Підійде та машина або новий розрахунок цієї.</translation></message>
<message><source>it was saved by a newer Turbula Workbench (schema {saved}; this one knows {known}) and is left as it is. Update the addon to edit it.</source>
  <translation>збережено новішою версією Turbula Workbench (схема {saved}; ця знає {known}) і залишено без змін. Оновіть доповнення, щоб редагувати.</translation></message>
<message><source>its process crashed, with status {status}. Nothing else is harmed. Slightly other sizes may do.</source>
  <translation>її процес аварійно завершився з кодом {status}. Нічого іншого не пошкоджено. Можуть допомогти трохи інші розміри.</translation></message>
<message><source>its records in {path} lack spheres or frames. A new run, with room on that disk, would do.</source>
  <translation>у його записах у {path} бракує куль або кадрів. Підійде новий розрахунок, коли на цьому диску буде місце.</translation></message>
<message><source>joint by {part}</source>
  <translation>з'єднання через {part}</translation></message>
<message><source>keep</source>
  <translation>залишити</translation></message>
<message><source>keyway</source>
  <translation>шпонковий паз</translation></message>
<message><source>linear guide</source>
  <translation>лінійна напрямна</translation></message>
<message><source>linkage</source>
  <translation>важільний механізм</translation></message>
<message><source>loop closure</source>
  <translation>замикання контуру</translation></message>
<message><source>made</source>
  <translation>виготовлювана</translation></message>
<message><source>may jam</source>
  <translation>може заклинити</translation></message>
<message><source>middle</source>
  <translation>середина</translation></message>
<message><source>motor's posts</source>
  <translation>стояки двигуна</translation></message>
<message><source>natural frequency</source>
  <translation>власна частота</translation></message>
<message><source>no hollow section is {height:g} mm high and as wide as the posts, which are {width:g} mm with this beam_depth. {good:g} mm would do.</source>
  <translation>немає прямокутної труби заввишки {height:g} мм і завширшки як стояки, що за цього beam_depth мають {width:g} мм. Підійде {good:g} мм.</translation></message>
<message><source>no linkage with forks of up to {most:g} mm clears this container and its parts. A volume of 2 l with the other sizes left out would do.</source>
  <translation>жоден механізм із вилками до {most:g} мм не має зазору з цією ємністю та її деталями. Підійде об’єм 2 л, якщо інших розмірів не задавати.</translation></message>
<message><source>no proportions or drive setting make both ends of {mechanism} equal with its checks passing, at this size and speed. driven-slider with automatic parts would do.</source>
  <translation>за цих розміру та швидкості жодні пропорції чи налаштування привода не зрівнюють торці {mechanism} так, щоб перевірки проходили. Підійде driven-slider з автоматичними деталями.</translation></message>
<message><source>not reached</source>
  <translation>не досягнуто</translation></message>
<message><source>notch for the cables</source>
  <translation>виріз для кабелів</translation></message>
<message><source>one kind would have only {count} spheres in a container. {good} would do.</source>
  <translation>одного виду було б лише {count} куль у ємності. Підійде {good}.</translation></message>
<message><source>one turn would take {count} frames, and the most is {most}. {good:.3g} would do.</source>
  <translation>кадрів на один оберт знадобилося б {count}, а найбільше можна {most}. Підійде {good:.3g}.</translation></message>
<message><source>one turn would take {steps:.2g} steps of {count} spheres. A speed of 30 rpm with 2000 particles would do.</source>
  <translation>один оберт потребував би {steps:.2g} кроків для {count} куль. Підійде швидкість 30 об/хв із 2000 частинок.</translation></message>
<message><source>opening the guard</source>
  <translation>відчинення огородження</translation></message>
<message><source>over a million hours</source>
  <translation>понад мільйон годин</translation></message>
<message><source>pin 1</source>
  <translation>вісь 1</translation></message>
<message><source>pin 2</source>
  <translation>вісь 2</translation></message>
<message><source>pins</source>
  <translation>пальці</translation></message>
<message><source>pivot</source>
  <translation>вісь хитання</translation></message>
<message><source>plate at its screws</source>
  <translation>плита біля гвинтів</translation></message>
<message><source>plates</source>
  <translation>пластини</translation></message>
<message><source>putting the hand key in</source>
  <translation>вставляння ключа</translation></message>
<message><source>putting the jar in</source>
  <translation>вставляння банки</translation></message>
<message><source>putting the lid on</source>
  <translation>встановлення кришки</translation></message>
<message><source>putting the locking pin in at {angle}°</source>
  <translation>вставляння стопорного пальця за {angle}°</translation></message>
<message><source>rails</source>
  <translation>балки</translation></message>
<message><source>rear plate and pads</source>
  <translation>задня плита й підкладки</translation></message>
<message><source>rigid-body mechanics</source>
  <translation>механіка твердого тіла</translation></message>
<message><source>ring</source>
  <translation>кільце</translation></message>
<message><source>rocker</source>
  <translation>коромисло</translation></message>
<message><source>root</source>
  <translation>корінь</translation></message>
<message><source>root of the {weld}</source>
  <translation>корінь: {weld}</translation></message>
<message><source>rubber feet</source>
  <translation>гумові опори</translation></message>
<message><source>section</source>
  <translation>переріз</translation></message>
<message><source>shafts</source>
  <translation>вали</translation></message>
<message><source>shoulder</source>
  <translation>заплечик</translation></message>
<message><source>slide</source>
  <translation>поступальна пара</translation></message>
<message><source>slider</source>
  <translation>повзун</translation></message>
<message><source>sliding block</source>
  <translation>кулісний камінь</translation></message>
<message><source>spheres of {size:.3g} mm are too coarse to fill this container so far. {good} would do.</source>
  <translation>кулі {size:.3g} мм завеликі, щоб так заповнити цю ємність. Підійде {good}.</translation></message>
<message><source>supports</source>
  <translation>підтримки</translation></message>
<message><source>tensioner's apex</source>
  <translation>вершина натяжного пристрою</translation></message>
<message><source>the angle between {first} and {second}</source>
  <translation>кут «{first} — {second}»</translation></message>
<message><source>the bin</source>
  <translation>ящик</translation></message>
<message><source>the charge</source>
  <translation>завантаження</translation></message>
<message><source>the container has no room between the pins</source>
  <translation>ємність не вміщується між осями</translation></message>
<message><source>the container is shallower than its own flange. {least:g} mm would do.</source>
  <translation>глибина ємності менша за товщину її фланця. Підійде {least:g} мм.</translation></message>
<message><source>the distance from {first} to {second}</source>
  <translation>відстань «{first} — {second}»</translation></message>
<message><source>the driven side would run into the driving shaft's posts</source>
  <translation>ведений бік зачепив би стояки ведучого вала</translation></message>
<message><source>the elbow folds by {bend:.0f}° at a shaft angle of {angle:.0f}°, and no more than {most:g}° can be built.</source>
  <translation>коліно згинається на {bend:.0f}° за кута вала {angle:.0f}°, а збудувати можна не більше {most:g}°.</translation></message>
<message><source>the elbow has no room between the pins</source>
  <translation>коліно не вміщується між осями</translation></message>
<message><source>the housings of two {shaft:g} mm shafts would collide</source>
  <translation>корпуси двох валів діаметром {shaft:g} мм зіткнулися б</translation></message>
<message><source>the input in {path} has not been run to its end, or is not the one that this release writes. `lmp -in {name}` in that folder would do.</source>
  <translation>вхідний файл у {path} не розраховано до кінця, або він не той, який записує ця версія. Підійде `lmp -in {name}` у тій теці.</translation></message>
<message><source>the linkage cannot be assembled at a shaft angle of {angle:.0f}°.</source>
  <translation>механізм неможливо скласти за кута вала {angle:.0f}°.</translation></message>
<message><source>the linkage locks at a shaft angle of {angle:.0f}°.</source>
  <translation>механізм стопориться за кута вала {angle:.0f}°.</translation></message>
<message><source>the number of particles settles it. Either of the two alone would do.</source>
  <translation>його визначає кількість частинок. Підійде щось одне з двох.</translation></message>
<message><source>the rocker leaves no room for the driven shaft's bearings</source>
  <translation>коромисло не лишає місця для підшипників веденого вала</translation></message>
<message><source>the shaft distance</source>
  <translation>відстань між валами</translation></message>
<message><source>the shafts' convergence</source>
  <translation>сходження валів</translation></message>
<message><source>the shafts' offset along their axes</source>
  <translation>осьове зміщення валів</translation></message>
<message><source>the shafts' skew</source>
  <translation>перекіс валів</translation></message>
<message><source>the slide has no room between the pins</source>
  <translation>напрямна не вміщується між осями</translation></message>
<message><source>the {mechanism} mechanism has two containers, and cannot take a jar. {mechanisms} would do.</source>
  <translation>механізм {mechanism} має дві ємності й не може прийняти банку. Підійдуть {mechanisms}.</translation></message>
<message><source>there is no mpiexec to start them. 1 would do.</source>
  <translation>немає mpiexec, щоб їх запустити. Підійде 1.</translation></message>
<message><source>there is no such input; the nearest is {nearest}.</source>
  <translation>такого параметра немає; найближчий — {nearest}.</translation></message>
<message><source>there is none to mix. {good:g} kg would do.</source>
  <translation>нема чого змішувати. Підійде {good:g} кг.</translation></message>
<message><source>this FreeCAD is a {sandbox}, which cannot see the programs on your computer. Run it in a terminal instead: `pip install ".[mix]"` in a clone of the addon, and then `{command} -o ~/run`. “Open a mixing run” shows that folder here.</source>
  <translation>цей FreeCAD встановлено як {sandbox}, і він не бачить програм на вашому комп’ютері. Запустіть розрахунок у терміналі: `pip install ".[mix]"` у клоні додатка, а потім `{command} -o ~/run`. Команда «Відкрити розрахунок змішування» покаже цю теку тут.</translation></message>
<message><source>this LAMMPS was not built for this mpiexec. 1 would do.</source>
  <translation>цей LAMMPS зібрано не для цього mpiexec. Підійде 1.</translation></message>
<message><source>throat</source>
  <translation>зів</translation></message>
<message><source>to</source>
  <translation>до</translation></message>
<message><source>too close</source>
  <translation>надто близько</translation></message>
<message><source>torque arm</source>
  <translation>реактивна штанга</translation></message>
<message><source>tube</source>
  <translation>труба</translation></message>
<message><source>vent</source>
  <translation>вентиляційний отвір</translation></message>
<message><source>wall under the trunnions</source>
  <translation>стінка під цапфами</translation></message>
<message><source>wall under {part}</source>
  <translation>стінка під {part}</translation></message>
<message><source>wears</source>
  <translation>зношується</translation></message>
<message><source>weld</source>
  <translation>зварний шов</translation></message>
<message><source>weld at its root</source>
  <translation>шов біля кореня</translation></message>
<message><source>weld round the tube</source>
  <translation>шов навколо труби</translation></message>
<message><source>weld to its head</source>
  <translation>шов до головки</translation></message>
<message><source>weld to {part}</source>
  <translation>шов до {part}</translation></message>
<message><source>welds along it</source>
  <translation>шви вздовж неї</translation></message>
<message><source>with a rocker of {arm:g} mm the linkage locks at a shaft angle of {angle:.0f}°. {good:g} mm would do.</source>
  <translation>з коромислом {arm:g} мм механізм стопориться за кута вала {angle:.0f}°. Підійде {good:g} мм.</translation></message>
<message><source>with its other lengths the {mechanism} mechanism moves only at {exact:.2f} mm. Leave it out.</source>
  <translation>за інших своїх довжин механізм {mechanism} рухається лише при {exact:.2f} мм. Не задавайте це значення.</translation></message>
<message><source>with the other dimension as given, {name} would be {value:.4g} mm, outside {low:g} to {high:g} mm. The volume alone would do.</source>
  <translation>за іншого заданого розміру {name} становив би {value:.4g} мм, поза межами від {low:g} до {high:g} мм. Достатньо самого об’єму.</translation></message>
<message><source>with {outer} at {size:g} mm, the jar is taken as {inside:g} mm inside. Leave it out.</source>
  <translation>якщо {outer} становить {size:g} мм, внутрішній розмір банки приймається {inside:g} мм. Не задавайте його.</translation></message>
<message><source>within {limit:g}°</source>
  <translation>у межах {limit:g}°</translation></message>
<message><source>{arm:g} mm cannot span the stroke of {stroke:.2f} mm at a pressure angle of {most:g}° or less. {good:.2f} mm would do.</source>
  <translation>{arm:g} мм не перекриває хід {stroke:.2f} мм за кута тиску до {most:g}°. Підійде {good:.2f} мм.</translation></message>
<message><source>{bore:g} mm is too narrow to take trunnions for {pin:g} mm pins. {least} mm would do.</source>
  <translation>{bore:g} мм замало для цапф під осі {pin:g} мм. Підійде {least} мм.</translation></message>
<message><source>{count:.2g} h</source>
  <translation>{count:.2g} год</translation></message>
<message><source>{count} min</source>
  <translation>{count} хв</translation></message>
<message><source>{count} passed</source>
  <translation>пройдено: {count}</translation></message>
<message><source>{count} passed, up to {used:.0%} of a limit</source>
  <translation>пройдено: {count}, до {used:.0%} межі</translation></message>
<message><source>{count} s</source>
  <translation>{count} с</translation></message>
<message><source>{drive} cannot turn the {mechanism} mechanism, which takes {drives}. {drive} suits {mechanisms}.</source>
  <translation>{drive} не може обертати механізм {mechanism}, якому підходять {drives}. {drive} підходить для {mechanisms}.</translation></message>
<message><source>{fault} With forks of {fork:g} mm, pin_distance {pins:g} mm, second_length {second:g} mm and shaft_distance {shafts:g} mm would do.</source>
  <translation>{fault} З вилками {fork:g} мм підійдуть pin_distance {pins:g} мм, second_length {second:g} мм і shaft_distance {shafts:g} мм.</translation></message>
<message><source>{figure} h</source>
  <translation>{figure} год</translation></message>
<message><source>{first} and {second} collide at {angle:.0f}°.</source>
  <translation>{first} і {second} стикаються при {angle:.0f}°.</translation></message>
<message><source>{first} and {second} overlap by {volume:.3g} mm³ at {angle:.0f}°.</source>
  <translation>{first} і {second} перетинаються на {volume:.3g} мм³ при {angle:.0f}°.</translation></message>
<message><source>{folder} already holds a pack. Replace it?</source>
  <translation>У {folder} уже є комплект. Замінити його?</translation></message>
<message><source>{folder} already holds a run. Replace it?</source>
  <translation>У {folder} вже є розрахунок. Замінити його?</translation></message>
<message><source>{good} would do, for {mass:.0f} kg.</source>
  <translation>Підійде {good}: маса становитиме {mass:.0f} кг.</translation></message>
<message><source>{kind} from {low} to {high}</source>
  <translation>{kind} від {low} до {high}</translation></message>
<message><source>{label} was saved with another release. To go on it must be updated, which changes this:</source>
  <translation>Машину {label} збережено в іншому випуску. Щоб продовжити, її треба оновити, і це змінить таке:</translation></message>
<message><source>{length:g} mm is too short for a {name} key. {good:g} mm would do.</source>
  <translation>{length:g} мм замало для шпонки {name}. Підійде {good:g} мм.</translation></message>
<message><source>{names} and {more} more</source>
  <translation>{names} і ще {more}</translation></message>
<message><source>{name} does not apply to the {mechanism} mechanism with the {drive} drive, and has no effect.</source>
  <translation>{name} не стосується механізму {mechanism} з приводом {drive} і ні на що не впливає.</translation></message>
<message><source>{name} does not apply where construction is {construction}, and has no effect.</source>
  <translation>{name} не застосовується, коли construction — {construction}, і ні на що не впливає.</translation></message>
<message><source>{name} does not apply where vessel is {vessel}, and has no effect.</source>
  <translation>{name} не застосовується, коли vessel має значення {vessel}, і ні на що не впливає.</translation></message>
<message><source>{name} has a bore of {bore:g} mm, but shaft_diameter is {shaft:g} mm. {good} would do.</source>
  <translation>{name} має отвір {bore:g} мм, а shaft_diameter — {shaft:g} мм. Підійде {good}.</translation></message>
<message><source>{name} would cut too deep into a {shaft:g} mm shaft. {good} would do.</source>
  <translation>{name} надто глибоко врізалася б у вал {shaft:g} мм. Підійде {good}.</translation></message>
<message><source>{name}: {mass:.1f} kg</source>
  <translation>{name}: {mass:.1f} кг</translation></message>
<message><source>{name}: {reason}</source>
  <translation>{name}: {reason}</translation></message>
<message><source>{offset:g} mm must be under 99 % of crank_length ({crank:g} mm), or the block reaches the slotted link's centre and stalls. {good:.2f} mm would do.</source>
  <translation>{offset:g} мм має бути менше за 99 % crank_length ({crank:g} мм), інакше камінь досягає центра куліси й зупиняється. Підійде {good:.2f} мм.</translation></message>
<message><source>{part} is stressed to {stress:.0f} MPa; {limit:.0f} MPa is allowed.</source>
  <translation>{part}: напруження {stress:.0f} МПа; допустимо {limit:.0f} МПа.</translation></message>
<message><source>{path} already exists. Replace it?</source>
  <translation>{path} уже існує. Замінити його?</translation></message>
<message><source>{path} holds a run, which would be lost. A new folder would do.</source>
  <translation>у {path} є розрахунок, який було б утрачено. Підійде нова тека.</translation></message>
<message><source>{path} holds no whole mixing run. A folder written by `turbula mix -o` would do.</source>
  <translation>у {path} немає повного розрахунку змішування. Підійде тека, яку записала `turbula mix -o`.</translation></message>
<message><source>{path} is no folder that can be written to. Another would do.</source>
  <translation>{path} не є текою, куди можна писати. Підійде інша.</translation></message>
<message><source>{path} would be replaced. Another folder would do.</source>
  <translation>{path} було б замінено. Підійде інша тека.</translation></message>
<message><source>{pins:g} mm must be longer than fork_length ({fork:g} mm), from 1.005 to 3 times as long; with equal lengths nothing slides, which is the base mechanism. {good:g} mm would do.</source>
  <translation>{pins:g} мм має бути більше за fork_length ({fork:g} мм) у 1,005–3 рази; за рівних довжин ніщо не ковзає, а це базовий механізм. Підійде {good:g} мм.</translation></message>
<message><source>{size:g} mm is too thin to print. {good:g} mm would do.</source>
  <translation>{size:g} мм — затонко для друку. Підійшло б {good:g} мм.</translation></message>
<message><source>{size:g} mm makes {count:.3g} spheres, and a run takes from {least:g} to {most}. {good:.2g} mm would do.</source>
  <translation>{size:g} мм дає {count:.3g} куль, а розрахунок приймає від {least:g} до {most}. Підійде {good:.2g} мм.</translation></message>
<message><source>{source}, corrected</source>
  <translation>{source}, виправлено</translation></message>
<message><source>{teeth} teeth of chain {chain} leave no room for a hub on a {shaft:g} mm shaft. {least} would do.</source>
  <translation>зірочка ланцюга {chain} (зубців: {teeth}) не лишає місця для маточини на валу {shaft:g} мм. Підійде {least}.</translation></message>
<message><source>{teeth} teeth would do, or chain_direction across.</source>
  <translation>Підійде кількість зубців {teeth} або chain_direction across.</translation></message>
<message><source>{thickness:g} mm cannot take the bushes for {pin:g} mm pins. {good:g} mm would do.</source>
  <translation>у {thickness:g} мм не вміщуються втулки для осей {pin:g} мм. Підійде {good:g} мм.</translation></message>
<message><source>{title} ({count} set)</source>
  <translation>{title} (задано: {count})</translation></message>
<message><source>{title}, charge in the middle</source>
  <translation>{title}, завантаження посередині</translation></message>
<message><source>{title}: automatic, which is {value}</source>
  <translation>{title}: автоматично, тобто {value}</translation></message>
<message><source>{title}: left out</source>
  <translation>{title}: не задано</translation></message>
<message><source>{title}: {before} becomes {after}.</source>
  <translation>{title}: було {before}, стане {after}.</translation></message>
<message><source>{title}: {names}.</source>
  <translation>{title}: {names}.</translation></message>
<message><source>{title}: {value}</source>
  <translation>{title}: {value}</translation></message>
<message><source>{topic} {size:.2f} mm</source>
  <translation>{topic} {size:.2f} мм</translation></message>
<message><source>{turns} turns of {count} spheres are more than a run takes. {good} would do.</source>
  <translation>{turns} обертів для {count} куль — більше, ніж приймає розрахунок. Підійде {good}.</translation></message>
<message><source>{value} cannot be had where construction is {construction}. One of {good} would do; or construction welded.</source>
  <translation>{value} неможливо, коли construction — {construction}. Підійшло б одне з: {good}; або construction welded.</translation></message>
<message><source>{value} is not {rule}. {good} would do.</source>
  <translation>{value} — це не {rule}. Підійде {good}.</translation></message>
<message><source>{volume_l:.3g} l, Ø{container_diameter_mm:g} × {container_length_mm:g} mm inside, on forks of {fork_length_mm:g} mm. {mass_kg:.0f} kg, with a motor of {motor:g} W.</source>
  <translation>{volume_l:.3g} л, Ø{container_diameter_mm:g} × {container_length_mm:g} мм усередині, на вилках {fork_length_mm:g} мм. {mass_kg:.0f} кг, двигун {motor:g} Вт.</translation></message>
<message><source>“{name}” has letters that this locale does not allow in file names. The letters A to Z would do, or start FreeCAD with LC_ALL=C.UTF-8.</source>
  <translation>«{name}» містить літери, яких ця локаль не дозволяє в іменах файлів. Підійдуть літери від A до Z, або запустіть FreeCAD з LC_ALL=C.UTF-8.</translation></message>
<message><source>“{name}” must end in .gif, which needs Pillow, or in .mp4, which needs ffmpeg on the PATH. {good} would do.</source>
  <translation>«{name}» має закінчуватися на .gif (потрібен Pillow) або на .mp4 (потрібен ffmpeg у PATH). Підійде {good}.</translation></message>
<message><source>“{text}” is ambiguous: the comma may group thousands or start the decimals. Write {whole} or {decimal}.</source>
  <translation>«{text}» неоднозначне: кома може відділяти тисячі або дробову частину. Напишіть {whole} або {decimal}.</translation></message>
<message><source>“{text}” is not a finite number. {advice}</source>
  <translation>«{text}» не є скінченним числом. {advice}</translation></message>
<message><source>“{text}” is not known; the nearest is “{nearest}”. Choose from {choices}.</source>
  <translation>«{text}» невідоме; найближче — «{nearest}». Виберіть із {choices}.</translation></message>
<message><source>“{text}” is not {kind}. {advice}</source>
  <translation>«{text}» — це не {kind}. {advice}</translation></message>
<message><source>“{title}”</source>
  <translation>«{title}»</translation></message>
<message><source>“{unit}” is not a known unit; the nearest is “{nearest}”. {advice}</source>
  <translation>«{unit}» — невідома одиниця; найближча — «{nearest}». {advice}</translation></message>
</context>
</TS>
