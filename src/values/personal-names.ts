// Model-made lists of frequent given names and family names.
import { wordSet } from "./words.ts";

/** Frequent given names that are seldom a family name or a word. */
export const GIVEN_NAMES = wordSet(`
  aaron abdel abdoulaye abdul abdullah abhishek ada adam adrian adriana agnes agnieszka ahmad ahmed aisha aïssatou akira
  akshay alain alan albert alberto aldo alejandra alejandro alessandra alessandro alex alexander alexandra alexandre
  alexey alfonso alfred alfredo ali alice alicia aline alison alvaro amadou amanda amelia amina amir amit amy ana anand
  anastasia anders andre andrea andreas andrei andrés andrew andrey andrzej angel angela angélica angelo anil anita anja
  ankit ann anna anne annette annie anthony antoine anton antonia antonio armando arnaud arthur arturo arun ashok astrid
  augusto aurélie ayşe barbara barry beatrice beatriz belén benjamin bernard bernardo bernd bernhard beth betty bianca
  bill birgit björn blanca bob bonnie boris brenda brendan brian brigitte bruce bruno bryan camila camille carina carl
  carla carlos carmen carol carole carolina caroline carolyn catherine cathy cecilia cédric celia céline césar charles
  charlotte cheryl chiara chris christian christina christine christoph christophe christopher cindy claire clara claude
  claudia claudio colin constance craig cristian cristina cynthia dan daniel daniela daniele danielle darío darren dave david
  davide deborah debra deepak denis denise dennis derek diana diane didier diego dieter dirk dmitri dolores dominique
  donald dorothy douglas edgar edith edmund eduardo edward edwin eileen ekaterina elaine eleanor elena eleni elisa
  elisabeth eliza elizabeth ellen elsa emanuele emilia emilie emilio emily emma emmanuel enrique eric erica erik erika
  erin ernest ernesto esteban estela esther ethan eugene eugenia eugenio eva evelyn fabian fabiana fabio fabrice fatima
  fatou federica federico felipe felix fernanda fernando fiona flavia flavio florian francesca francesco francis
  francisco françois françoise frank franz fred frédéric frederick friedrich gabriel gabriela gabriele gabriella gail
  gareth gary gavin geoffrey georg george georges gerald gérard gerardo gerhard germán gilles gina giorgio giovanna
  giovanni giulia giuseppe gladys glenn gloria gonzalo grace graciela graham greg gregory guadalupe guido guilherme
  guillaume guillermo günter gustavo hana hanna hannah hans harold harry hassan heather héctor heidi heike heinrich
  heinz helen helena hélène helga helmut henri henrik henrique henry herbert hernán hervé hilary hiroshi holger hugo
  humberto hussein ian ibrahim ignacio igor ilaria inés ingrid irene irina isaac isabel isabella isabelle ismail ivan
  jack jacob jacqueline jacques jaime jakob jakub james jan jana jane janet janice jason javier jean jeanne jeff jeffrey
  jennifer jenny jens jeremy jérôme jessica jesús jill jim joachim joan joana joanna joanne joão joaquín jochen joe joel
  johan johann johanna johannes john jonas jonathan jordi jörg jorge josé josef josep joseph josephine joshua joyce juan
  juana judith judy julia julian juliana julie julien julio jürgen justin karen karin karina karl katarzyna kate
  katharina katherine kathleen kathryn katie katja katrin keith kenji kenneth kerstin kevin khaled kimberly kirsten
  klaus kofi kristin kristina krzysztof kurt kwame larry lars laura lauren laurence laurent leah leandro lena leo
  leonard leonardo leticia lidia liliana linda lisa lorena lorenzo louis louise luc luca lucas lucia luciana luciano
  lucie lucy luigi luis luisa luiz lukas luke luz lydia lynn madeleine magdalena mahmoud maite mamadou manfred manoj
  manuel manuela marc marcel marcela marcelo marcia marco marcos marcus margaret margarita maria mariam marian mariana
  marianne marie marilyn marina mario marion marisa mark markus marta martha martin martina mary massimo mathias mathieu
  matt matteo matthew matthias mattia maurice mauricio maurizio maxime megan mehmet melanie melissa mercedes michael
  michaela michel michele michelle miguel mikael mike mikel mikhail miriam mohamed mohammad mohammed monica monika
  monique moussa muhammad murat mustafa nadia nadine nancy naomi natalia natalie natasha nathalie nathan neha neil
  nicholas nick nicola nicolas nicole nigel nikolai nils nina noel nora norbert norma nuria olaf oleg olga oliver olivia
  olivier omar oscar osvaldo otto ousmane pablo pamela paola paolo pascal patrice patricia patrick patrizia paul paula
  pauline paulo pavel pedro peter petra phil philip philippe phillip pierre pietro pilar piotr pooja priya rachel rafael
  rahul rainer rajesh ralf ralph ramesh ramón raphael raquel raúl ravi raymond rebecca reinhard renata renato rené
  ricardo riccardo richard rita rob robert roberta roberto rocío rodolfo rodrigo roger roland rolf romain ron ronald
  rosa rosemary rubén rudolf rui ruth sabine sabrina sally salvatore sam samantha samir samuel sandeep sandra sandrine
  sanjay sara sarah sean sebastian sébastien sergei sergey sergio sharon sheila shirley silvia simon simona simone sofia
  sonia sonja sophie stefan stefania stefano steffen stéphane stephanie stephen steve steven stuart sunil suresh susan
  susana susanna susanne suzanne sven svetlana sylvain sylvia sylvie takashi tamara tania tanja tatiana teresa theodore
  theresa thiago thierry thomas thorsten tiago tim timo timothy tina tobias todd tom tomás tomasz tony trevor ulrich
  ulrike ursula uwe valentina valeria valérie vanessa vasily vera verónica véronique vicente victor victoria vijay
  viktor vincent vincenzo vittorio vladimir volker walter wendy werner wilhelm willem william wojciech wolfgang xavier
  ximena yann yolanda youssef yusuf yves yvonne zoe`);

/** Frequent Spanish family names that do not end in -ez. In the middle of a name they are the first of two. */
export const SPANISH_FAMILY_NAMES =
  wordSet(`garcía díaz ruiz moreno muñoz romero navarro torres ramos serrano molina morales
  ortega delgado castro ortiz marín medina castillo cortés guerrero flores herrera vargas mendoza rojas reyes rivera aguilar
  salazar vega acosta contreras espinoza figueroa fuentes guzmán quispe soto valencia aguirre alvarado arias ávila cabrera calderón campos cárdenas
  carrillo cruz escobar espinosa estrada franco gil guevara huamán ibarra iglesias lara león lozano luna mamani maldonado
  mejía miranda montoya mora moya ochoa orozco pacheco padilla palacios paredes parra peña peralta ponce quintero restrepo ríos robles
  rubio salas salinas sandoval santana sanz sosa trujillo valdés villanueva zamora zapata
  acevedo aguilera alarcón aranda araya arce arroyo ayala barrera barrios bautista becerra benavides bermejo blanco bravo bustamante bustos
  caballero camacho cano carrasco carvajal casas castaño castellanos cervantes cordero córdoba cortez crespo cuevas duarte durán
  gallardo gallego galindo garrido garza giraldo guerra heredia hidalgo hurtado izquierdo jaramillo leal macías marroquín mata meza montero
  montes murillo nieto olivares osorio otero pardo pineda pizarro prieto pulido quintana quiroga quiroz rangel reina rincón rivas rivero
  rosales rueda saavedra salgado segura sepúlveda sierra solís tapia toledo uribe valenzuela valle varela velasco vidal villa
  villalobos villegas zambrano zúñiga`);

/** The most frequent family names of the world that are no English word. */
export const FAMILY_NAMES =
  wordSet(`wang li zhang liu chen yang huang zhao wu zhou xu ma zhu hu guo lin gao luo zheng liang xie gu
  kim lee choi nguyen tran pham singh kumar sharma gupta patel khan das rahman hossain silva santos oliveira souza pereira
  garcía rodríguez gonzález hernández lópez martínez pérez sánchez smith johnson williams jones müller diallo traoré diop`);

/** Family names so short that in capitals they look like initials. */
export const SHORT_FAMILY_NAMES =
  wordSet(`an do du fu ge gu ha he ho hu im kc ko le li lo lu ly ma ng oh qi su um wu xu ye yi yu ali bai cai cao cho chu cui dai fan gao guo han
  hou ito jia jin kim lai lam lau lee lei lim lin liu luo mao ong pan qin qiu rao ren roy shi sun tan tao wei xia xie xue yan yao yin zhu zou`);

/** Chinese, Korean, Vietnamese and Hungarian family names that are hardly ever a given name. */
export const LEADING_FAMILY_NAMES =
  wordSet(`wang zhang liu huang zhao zhou wu guo luo zhu gao xie cao deng tang zeng cui cai pan liao zou xiong qiu hou tsai hsu
  wong cheung leung choi jang kwon hwang nguyen tran pham huynh phan vo dang bui truong
  kovács tóth szabó horváth varga molnár németh farkas balogh takács juhász mészáros`);

/** Frequent Chinese family names that are often a given name too. */
export const FAMILY_OR_GIVEN_NAMES = wordSet(
  "chen yang zheng liang song feng cheng jiang peng xiao dong yuan shen ding tian fang meng kong",
);
