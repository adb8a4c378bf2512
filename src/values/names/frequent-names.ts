// Model-made lists of frequent given names and family names.
import { wordSet } from "../words.ts";

/** Frequent given names that are seldom a family name or a word. */
export const GIVEN_NAMES = wordSet(`
  aaron abdel abdoulaye abdul abdullah abhishek abigail ada adam adel adrian adriana adriano adrienne agnes agnieszka
  ahmad ahmed aisha aïssatou akira akshay alain alan alana albert alberto aldo alejandra alejandro alessandra alessandro
  alessio alex alexander alexandra alexandre alexey alexis alfonso alfred alfredo ali alice alicia aline alireza alison
  alistair allan allison alvaro amadou amanda amber amelia amina amir amit amy ana anand anastasia anders andre andrea
  andreas andrei andrés andrew andrey andrzej andy angel angela angélica angelo angus anil anita anja ankit ann anna
  anne annette annie anthony antoine anton antonella antonia antonio armando arnaud arne arthur arturo arun ashley ashok
  astrid audrey augusto aurélie axel ayşe barbara barry bart beatrice beatriz belén belinda benedict benjamin bernard
  bernardo bernd bernhard beth bettina betty bianca bill birgit björn blanca bob bonnie boris brandon brenda brendan
  brent brett brian brigitte bruce bruna bruno bryan caio caitlin camila camille carina carl carla carlo carlos carmen
  carol carole carolina caroline carolyn catarina catherine cathy cecilia cédric celia céline césar charles charlotte
  cheryl chiara chris christian christiane christina christine christoph christophe christopher christos cindy claire
  clara clare claude claudia claudio clive colin constance corinne cornelia courtney craig cristian cristiano cristina
  cynthia cyril dan daniel daniela daniele danielle darío darren dave david davide débora deborah debra deepak denis
  denise dennis derek diana diane dianne didier diego dieter dimitrios dina diogo dirk dmitri dolores domenico dominic
  dominique donald donna dorothy douglas edgar edith edmund edson eduardo edward edwin eileen ekaterina elaine eleanor
  elena eleni eleonora elisa elisabeth elise eliza elizabeth ellen élodie elsa emanuele emil émile emilia emilie emilio
  emily emma emmanuel enrico enrique eric erica erik erika erin ernest ernesto erwin esteban estela esther ethan eugene
  eugenia eugenio eva evan evelyn ewa fabian fabiana fabien fabio fabrice fabrizio faisal fatemeh fatima fatou federica
  federico felipe felix fernanda fernando filipe filippo fiona flavia flavio florence florian frances francesca
  francesco francis francisco françois françoise frank franz fred frédéric frederick frederik friedrich gabriel gabriela
  gabriele gabriella gail gareth gary gavin geoff geoffrey georg george georges georgina georgios gerald gérard gerardo
  gerhard germán giacomo gian gilberto gilles gillian gina giorgio giovanna giovanni giulia giuseppe gladys glenn gloria
  gonzalo grace graciela graeme graham greg grégoire gregory guadalupe guido guilherme guillaume guillermo gunnar günter
  gustavo hamid hamish hana hanna hannah hans harold harry hassan hayley heather heba héctor heidi heike heiko heinrich
  heinz helen helena hélène helga helmut henri henrik henrique henry herbert hernán hervé hilary hiroshi holger holly
  hossein hugh hugo humberto hussein iain ian ibrahim ignacio igor ilaria imran inés ingrid ioannis irena irene irina
  isaac isabel isabella isabelle ismail ivan jack jacob jacqueline jacques jaime jake jakob jakub james jamie jan jana
  jane janet janice jason javier jean jeanne jeff jeffrey jenna jennifer jenny jens jeremy jérôme jerry jesse jessica
  jesús jill jim jimmy joachim joan joana joanna joanne joão joaquín jocelyn jochen joe joel joerg johan johann johanna
  johannes john jon jonas jonathan jordi jörg jorge josé josef josep joseph josephine joshua joyce juan juana judith
  judy julia julian juliana julie julien julio jürgen justin karen karin karina karine karl karla karsten katarzyna kate
  katharina katharine katherine kathleen kathryn katie katja katrin katrina keith ken kenji kenneth kerstin kevin khaled
  kimberly kirsten klaus kofi konrad konstantinos kristen kristin kristina kristine krzysztof kurt kwame kyle larissa
  larry lars laura lauren laurence laurent leah leandro leila lena leo leonard leonardo lesley leslie leticia lidia
  lilian liliana lillian lina linda lindsey lionel lisa liz lorena lorenzo louis louise luc luca lucas lucia luciana
  luciano lucie lucy luigi luis luisa luiz luiza lukas luke luz lydia lynn madeleine magdalena mahmoud maite makoto
  malcolm mamadou manfred manoj manuel manuela marc marcel marcela marcelo marcia marco marcos marcus margaret margarita
  maria mariam marian mariana marianne marie marilyn marina mario marion marisa marius mark marko markus marta martha
  martin martina mary maryam massimo matheus mathew mathias mathieu matt matteo matthew matthias matthieu mattia maureen
  maurice mauricio maurizio mauro max maxime maximilian megan mehdi mehmet melanie melinda melissa mercedes michael
  michaela michal michel michela michele michelle miguel mikael mike mikel mikhail miriam mohamad mohamed mohammad
  mohammed mohd mohsen mona monica monika monique mostafa moussa muhammad murat mustafa nadia nadine nancy naomi natalia
  natalie natasha nathalie nathan nathaniel neha neil nicholas nick nicola nicolas nicole niels nigel nikolai nikolaos
  nikolas nils nina noah noel nora norbert norma nuno nuria olaf oleg oleksandr olga oliver olivia olivier omar omid
  oscar osvaldo otto ousmane pablo pamela panagiotis paola paolo pascal patrice patricia patrick patrizia paul paula
  pauline paulo pavel pawel pedro peggy peter petr petra phil philip philippe phillip phyllis pierre pieter pietro pilar
  piotr pooja priscila priya quentin rachael rachel rafael rahul rainer rajesh ralf ralph ramesh ramón raphael raquel
  raúl ravi raymond rebecca regina reinhard renata renato rené reuben reza ricardo riccardo richard rita rob robert
  roberta roberto robin robyn rocío rodolfo rodrigo roger rohan roland rolf romain romina ron ronald ronaldo rosa
  rosemary rubén rudolf rui ruth sabine sabrina sally salvatore sam samantha samir samuel sandeep sandra sandrine sanjay
  sara sarah sean sebastian sébastien selma sergei sergey sergio seyed shane sharon shaun sheila shirley silvia simon
  simona simone sofia sonia sonja sophia sophie stacey stacy stanislav stefan stefania stefanie stefano steffen stella
  stephan stéphane stephanie stephen steve steven stuart sue sunil suresh susan susana susanna susanne suzanne sven
  svetlana sylvain sylvia sylvie takashi tamara tania tanja tanya tara tatiana teresa tessa theo theodore theresa thiago
  thierry thomas thorsten tiago tiffany tim timo timothy tina tiziana tobias toby todd tom tomás tomasz tony torsten
  tracy travis trevor ulf ulrich ulrike ursula uwe valentina valeria valérie vanessa vasily vera verónica véronique
  vicente vicki victor victoria vijay viktor vincent vincenzo virginia vittorio vladimir volker walter wayne wendy
  werner wilhelm willem william wojciech wolfgang xavier ximena yann yolanda youssef yusuf yves yvonne zachary zoe`);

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
  wordSet(`wang li zhang liu chen yang huang zhao wu zhou xu ma zhu hu guo lin gao luo zheng liang xie gu chang chan wong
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
